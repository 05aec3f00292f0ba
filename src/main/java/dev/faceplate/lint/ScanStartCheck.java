package dev.faceplate.lint;

import dev.faceplate.bus.Bus;
import dev.faceplate.chip.Command;
import dev.faceplate.chip.KeyMatrix;
import dev.faceplate.chip.Step;

/** Keys that are read before the chip scans them. */
final class ScanStartCheck implements Check {
    private boolean provenRunning;

    @Override
    public void step(Step step, Report report) {
        if (step.command() != Command.READ_KEYS
                || step.before().scanning()
                || step.part().keys() == KeyMatrix.NONE) {
            return;
        }
        // A key in the reply proves that the scan was started before the capture was.
        provenRunning |= step.part().keys().keysIn(step.frame()) != 0;
        if (!provenRunning) {
            report.add(
                    Rule.KEY_SCAN_NOT_STARTED,
                    Severity.WARNING,
                    step,
                    () -> step.part().bus() == Bus.THREE_WIRE
                            ? "Keys are read before any display-control command, which is what starts the scan, so no key is seen until one comes. Send 8F, or 80 to stay dark, first."
                                    + NeverOnCheck.JOINED_LATE
                            : "Keys are read while the display is off. The " + step.part()
                                    + " scans keys only while it is on, so the code stays as it was, 2E after power-on. Send 48 01 first."
                                    + NeverOnCheck.JOINED_LATE);
        }
    }
}
