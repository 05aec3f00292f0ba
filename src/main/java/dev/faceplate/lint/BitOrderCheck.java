package dev.faceplate.lint;

import dev.faceplate.bus.Bus;
import dev.faceplate.bus.Frame;
import dev.faceplate.bus.Hex;
import dev.faceplate.chip.Command;
import dev.faceplate.chip.Part;
import dev.faceplate.chip.Step;
import org.jspecify.annotations.Nullable;

/** Traffic that makes sense only with each byte reversed. */
final class BitOrderCheck implements Check {
    private @Nullable Step first;
    private long onlyReversed;
    private long onlyForward;

    @Override
    public void step(Step step, Report report) {
        Frame frame = step.frame();
        if (frame.length() == 0) {
            return;
        }
        boolean forward = isUsual(step.part(), frame.get(0), frame.length());
        boolean reversed = isUsual(step.part(), Frame.mirror(frame.get(0)), frame.length());
        if (reversed && !forward) {
            onlyReversed++;
            first = first == null ? step : first;
        } else if (forward && !reversed) {
            onlyForward++;
        }
    }

    boolean isReversed() {
        return onlyReversed >= 2 && onlyReversed > 4 * onlyForward;
    }

    @Override
    public void standing(Report report) {
        Step example = first;
        if (example != null && isReversed()) {
            String order = example.part().bus() == Bus.THREE_WIRE ? "least" : "most";
            report.add(
                    Rule.BIT_ORDER_REVERSED,
                    Severity.ERROR,
                    onlyReversed,
                    example.number(),
                    example.frame().startNs(),
                    () -> "The commands make sense only with their bits reversed: "
                            + Hex.of(example.frame().get(0)) + " would be "
                            + Hex.of(Frame.mirror(example.frame().get(0)))
                            + ". The display stays blank or shows nonsense. Send the " + order
                            + " significant bit first. If only the sniffer or decoder had the order wrong,"
                            + " read it again with reversed bits (--reverse-bits).");
        }
    }

    /** Whether a driver would write this frame, with the bits that the chip ignores left at 0. */
    private static boolean isUsual(Part part, int command, int length) {
        if (part.bus() == Bus.TWO_WIRE) {
            return Command.of(part, command) != Command.UNKNOWN;
        }
        return (command & 0x30) == 0
                && switch (Command.of(part, command)) {
                    case MODE -> length == 1 && command <= 3;
                    case WRITE, READ_KEYS -> (command & Command.TEST_MODE) == 0;
                    case CONTROL -> length == 1;
                    case ADDRESS -> (command & 0x0F) < part.ramSize();
                    case FORBIDDEN, UNKNOWN -> false;
                };
    }
}
