package dev.faceplate.lint;

import dev.faceplate.bus.Hex;
import dev.faceplate.chip.Command;
import dev.faceplate.chip.Commands;
import dev.faceplate.chip.Step;
import org.jspecify.annotations.Nullable;

/** A change of mode blanks the display, and no display-control command follows. */
final class ModeBlankCheck implements Check {
    private @Nullable Step blanking;

    @Override
    public void step(Step step, Report report) {
        if (step.command() == Command.MODE
                && step.before().displayOn()
                && !step.after().displayOn()) {
            blanking = step;
        } else if (step.after().displayOn()) {
            blanking = null;
        }
    }

    @Override
    public void standing(Report report) {
        Step step = blanking;
        if (step != null) {
            report.add(
                    Rule.MODE_TURNED_DISPLAY_OFF,
                    Severity.WARNING,
                    step,
                    () -> "Mode command " + Hex.of(step.frame().get(0))
                            + " changes the mode, which turns the display off, and it is not turned on again. Send "
                            + Commands.displayOn(step.part(), step.before().brightness())
                                    .sent() + " after the mode command.");
        }
    }
}
