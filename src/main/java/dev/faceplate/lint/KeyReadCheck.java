package dev.faceplate.lint;

import dev.faceplate.bus.Bus;
import dev.faceplate.bus.Hex;
import dev.faceplate.chip.Command;
import dev.faceplate.chip.Step;
import dev.faceplate.io.Printable;

/** Key reads of the wrong length, or with a reply that no working chip gives. */
final class KeyReadCheck implements Check {
    @Override
    public void step(Step step, Report report) {
        if (step.command() != Command.READ_KEYS) {
            return;
        }
        // A lone three-wire command is judged once the next frame shows whether the read was split.
        if (step.frame().length() > 1 || step.part().bus() == Bus.TWO_WIRE) {
            checkLength(step, report);
        }
        if (!step.part().keys().isPossible(step.frame())) {
            report.add(
                    Rule.KEY_REPLY_INVALID,
                    Severity.WARNING,
                    step,
                    () -> "The key reply " + Hex.of(step.frame().data()) + " is not one that a " + step.part()
                            + " can give, so firmware sees keys that are not there."
                            + " Check that the chip is fitted and powered, and that the MCU releases "
                            + step.part().bus().dataPin() + " while it reads.");
        }
    }

    static void checkLength(Step step, Report report) {
        int read = step.frame().length() - 1;
        int wanted = step.part().keys().replyLength();
        if (read != wanted) {
            report.add(
                    Rule.KEY_READ_LENGTH,
                    read > wanted ? Severity.WARNING : Severity.INFO,
                    step,
                    () -> "The key read takes " + Printable.count(read, "byte") + ", and the " + step.part() + " has "
                            + (wanted == 0 ? "no keys" : wanted) + ". "
                            + (read > wanted
                                    ? "The rest is undefined, and may look like keys. "
                                    : "Keys in the bytes left unread are never seen. ")
                            + (wanted == 0
                                    ? "Leave the read out, or choose the right chip."
                                    : "Read " + Printable.count(wanted, "byte") + "."));
        }
    }
}
