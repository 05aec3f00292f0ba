package dev.faceplate.lint;

import dev.faceplate.bus.Bus;
import dev.faceplate.bus.Frame;
import dev.faceplate.bus.Hex;
import dev.faceplate.chip.Command;
import dev.faceplate.chip.Step;
import dev.faceplate.io.Printable;

/** Frames that end inside a byte, or that nobody acknowledges. */
final class FramingCheck implements Check {
    private static final int MOST_FROM_SET_UP = 8;

    private long fragments;

    @Override
    public void step(Step step, Report report) {
        Frame frame = step.frame();
        boolean beforeFirst = frame.looseBits() > 0 && step.number() == 0 && frame.length() == 0;
        if (beforeFirst && ++fragments > MOST_FROM_SET_UP) {
            report.add(
                    Rule.PARTIAL_BYTE,
                    Severity.WARNING,
                    step,
                    () ->
                            "Window after window holds a few bits and no whole byte, so the chip gets nothing. Check that CLK and "
                                    + step.part().bus().dataPin()
                                    + " are not swapped, on the board or among the capture's channels.");
        } else if (beforeFirst) {
            report.add(
                    Rule.PARTIAL_BYTE,
                    Severity.INFO,
                    step,
                    () -> "Before the first frame, the lines move as if " + Printable.count(frame.looseBits(), "bit")
                            + " were sent. This is usual while pins are set up, and the chip discards it.");
        } else if (frame.looseBits() > 0) {
            report.add(
                    Rule.PARTIAL_BYTE,
                    Severity.WARNING,
                    step,
                    () -> "The frame ends " + Printable.count(frame.looseBits(), "bit")
                            + " into a byte, which the chip discards, so a digit or a command is missing."
                            + " Finish every byte before ending the frame, and check CLK for glitches.");
        }
        // A real chip may well leave another chip's command unanswered.
        if (frame.nack() && step.part().bus() == Bus.TWO_WIRE && step.command() != Command.UNKNOWN) {
            report.add(
                    Rule.NO_ACK,
                    Severity.ERROR,
                    step,
                    () -> "Nothing acknowledged command " + Hex.of(frame.get(0))
                            + ", so the real display stays blank. Check the chip's supply, that CLK and DAT are"
                            + " not swapped, and that the MCU releases DAT for the ninth clock.");
        }
    }
}
