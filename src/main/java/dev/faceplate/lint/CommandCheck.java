package dev.faceplate.lint;

import dev.faceplate.bus.Bus;
import dev.faceplate.bus.Frame;
import dev.faceplate.bus.Hex;
import dev.faceplate.chip.Command;
import dev.faceplate.chip.Commands;
import dev.faceplate.chip.Step;
import dev.faceplate.io.Printable;

/** Commands that the chip does not take, or that are followed by bytes which it ignores. */
final class CommandCheck implements Check {
    @Override
    public void step(Step step, Report report) {
        if (step.part().bus() == Bus.THREE_WIRE) {
            threeWire(step, report);
        } else {
            twoWire(step, report);
        }
    }

    private static void threeWire(Step step, Report report) {
        Frame frame = step.frame();
        Command command = step.command();
        if (command == Command.FORBIDDEN) {
            report.add(
                    Rule.INVALID_COMMAND,
                    Severity.ERROR,
                    step,
                    () -> "Data command " + name(step)
                            + " has read/write bits that the datasheet forbids, so what a real chip does is unknown. Send 40 or 44 to write, or 42 to read keys.");
        } else if (command == Command.UNKNOWN) {
            report.add(
                    Rule.INVALID_COMMAND,
                    Severity.ERROR,
                    step,
                    () -> name(step) + " asks for a display mode that the " + step.part()
                            + " does not have, so it stays at " + step.after().mode() + ". "
                            + (step.part().hasModeCommand()
                                    ? "Send "
                                            + Commands.mode(
                                                            step.part(),
                                                            step.part().powerOnMode())
                                                    .sent() + " at most"
                                    : "Leave the command out")
                            + ", or choose the right chip.");
        } else if ((command == Command.WRITE || command == Command.READ_KEYS)
                && step.after().testMode()) {
            report.add(
                    Rule.TEST_MODE,
                    Severity.ERROR,
                    step,
                    () -> "Data command " + name(step)
                            + " selects the factory test mode, in which the display is undefined. Send "
                            + Hex.of(frame.get(0) & ~Command.TEST_MODE) + " instead.");
        } else if ((command == Command.MODE || command == Command.CONTROL) && frame.length() > 1) {
            report.add(
                    Rule.EXTRA_BYTES,
                    Severity.WARNING,
                    step,
                    () -> "Command " + name(step) + " is followed by "
                            + Printable.count(frame.length() - 1, "more byte")
                            + " in the same frame. The chip ignores them, so any command or data among them has no effect. Raise STB after "
                            + name(step) + ".");
        }
    }

    private static void twoWire(Step step, Report report) {
        int length = step.frame().length();
        if (step.command() == Command.UNKNOWN) {
            report.add(
                    Rule.INVALID_COMMAND,
                    Severity.INFO,
                    step,
                    () -> name(step) + " is not a " + step.part()
                            + " command, and changes nothing. Drivers often send such frames for related chips; it can be left out.");
        } else if (length == 1 && step.command() != Command.READ_KEYS) {
            report.add(
                    Rule.INVALID_COMMAND,
                    Severity.INFO,
                    step,
                    () -> "Command " + name(step)
                            + " has no second byte, and changes nothing. Drivers do this to probe for the chip.");
        } else if (length > 2 && step.command() != Command.READ_KEYS) {
            report.add(
                    Rule.EXTRA_BYTES,
                    Severity.WARNING,
                    step,
                    () -> "Command " + name(step) + " is followed by " + (length - 1) + " bytes. The " + step.part()
                            + " takes one and ignores the rest, so those digits stay as they were. Send each command and its byte between a START and a STOP of their own.");
        }
    }

    private static String name(Step step) {
        return Hex.of(step.frame().get(0));
    }
}
