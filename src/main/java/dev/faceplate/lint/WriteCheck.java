package dev.faceplate.lint;

import dev.faceplate.bus.Bus;
import dev.faceplate.bus.Hex;
import dev.faceplate.chip.Command;
import dev.faceplate.chip.Step;
import dev.faceplate.io.Printable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Data that does not land where the firmware meant it to, or gets there by an undocumented way. */
final class WriteCheck implements Check {
    @Override
    public void step(Step step, Report report) {
        int count = step.dataCount();
        if (count == 0 || step.part().bus() != Bus.THREE_WIRE) {
            return;
        }
        if (step.addressOf(count - 1) >= step.part().ramSize()) {
            pastTheEnd(step, report);
        }
        if (step.after().fixedAddress() && count > 1) {
            report.add(
                    Rule.FIXED_ADDRESS_OVERWRITE,
                    Severity.WARNING,
                    step,
                    () -> count
                            + " data bytes follow one address in fixed-address mode. Each overwrites the last, so only one digit changes. Send 40 first for auto-increment, or an address before each byte.");
        }
        if (step.command() == Command.WRITE) {
            report.add(
                    Rule.UNDOCUMENTED_WRITE,
                    Severity.INFO,
                    step,
                    () -> "Data follows data command " + Hex.of(step.frame().get(0))
                            + " in the same frame. Drivers show that it is written at the current address, but the datasheet"
                            + " does not promise it. The documented way is to put data after the address command.");
        } else if (step.before().reading()) {
            report.add(
                    Rule.UNDOCUMENTED_WRITE,
                    Severity.INFO,
                    step,
                    () ->
                            "Data is written while the last data command is a key read. Drivers show that this works, but the datasheet does not promise it. Send 40 or 44 first.");
        }
    }

    private static void pastTheEnd(Step step, Report report) {
        int size = step.part().ramSize();
        int[] dropped = IntStream.range(0, step.dataCount())
                .filter(i -> step.addressOf(i) >= size)
                .map(i -> step.frame().get(i + 1))
                .toArray();
        boolean blank = Arrays.stream(dropped).allMatch(value -> value == 0);
        report.add(
                Rule.ADDRESS_OUT_OF_RANGE,
                blank ? Severity.INFO : Severity.WARNING,
                step,
                () -> "The write goes " + Printable.count(dropped.length, "byte") + " past the last address, "
                        + step.part().addressName(size - 1) + ", and the chip drops that data. "
                        + (blank ? "It is zero, so nothing is missed. " : "Those LEDs stay dark. ") + "The "
                        + step.part() + " has " + size + " bytes, two for each grid.");
    }
}
