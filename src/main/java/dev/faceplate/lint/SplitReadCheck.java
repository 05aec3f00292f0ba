package dev.faceplate.lint;

import dev.faceplate.bus.Bus;
import dev.faceplate.bus.Frame;
import dev.faceplate.bus.Hex;
import dev.faceplate.chip.Command;
import dev.faceplate.chip.Step;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A read command whose key bytes are clocked only after STB has risen. */
final class SplitReadCheck {
    private @Nullable Step loneCommand;
    private boolean splitting;

    /** Whether this frame is the key bytes of a split read. */
    boolean isSecondHalf(Step step, Report report) {
        Frame frame = step.frame();
        Step command = loneCommand;
        // Some drivers even clock each key byte in a frame of its own.
        splitting = (command != null || splitting) && isUndriven(frame);
        if (command != null && splitting) {
            report.add(
                    Rule.KEY_READ_SPLIT,
                    Severity.ERROR,
                    command,
                    () -> "STB rises after the read command "
                            + Hex.of(command.frame().get(0))
                            + ", and the key bytes are clocked in a new frame. The chip does not answer"
                            + " there, so keys always read " + Hex.of(frame.get(0))
                            + ". Keep STB low from the command to the last key byte.");
        } else {
            standing(report);
        }
        loneCommand = frame.length() == 1
                        && step.command() == Command.READ_KEYS
                        && step.part().bus() == Bus.THREE_WIRE
                ? step
                : null;
        return splitting;
    }

    void standing(Report report) {
        if (loneCommand != null) {
            KeyReadCheck.checkLength(loneCommand, report);
        }
    }

    /** All ones from the pull-up, or several zero bytes where there is none. */
    private static boolean isUndriven(Frame frame) {
        if (frame.length() == 0 || !(frame.get(0) == 0xFF || (frame.get(0) == 0 && frame.length() > 1))) {
            return false;
        }
        return IntStream.range(1, frame.length()).allMatch(i -> frame.get(i) == frame.get(0));
    }
}
