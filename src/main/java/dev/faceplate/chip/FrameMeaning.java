package dev.faceplate.chip;

import dev.faceplate.bus.Bus;
import dev.faceplate.bus.Frame;
import dev.faceplate.bus.Hex;
import dev.faceplate.io.Printable;

/** Says in plain words what a frame did. */
public final class FrameMeaning {
    private FrameMeaning() {}

    public static String of(Step step) {
        Frame frame = step.frame();
        if (frame.length() == 0) {
            return frame.looseBits() == 0
                    ? "Empty frame"
                    : Printable.count(frame.looseBits(), "bit") + " and no whole byte: discarded";
        }
        String meaning = step.part().bus() == Bus.THREE_WIRE ? threeWire(step) : twoWire(step);
        return meaning
                + (frame.looseBits() > 0 ? "; " + Printable.count(frame.looseBits(), "more bit") + " discarded" : "")
                + (frame.nack() ? "; not acknowledged" : "");
    }

    private static String threeWire(Step step) {
        ChipState after = step.after();
        int extra = step.frame().length() - 1;
        String ignored = extra > 0 ? "; " + Printable.count(extra, "extra byte") + " ignored" : "";
        String test = after.testMode() ? ", in test mode" : "";
        return switch (step.command()) {
            case MODE -> "Mode: " + after.mode() + modeEffect(step) + ignored;
            case WRITE ->
                (after.fixedAddress() ? "Write mode, fixed address" : "Write mode, auto-increment")
                        + test
                        + (extra > 0 ? "; write " + written(step) : "");
            case READ_KEYS -> keys(step) + test;
            case FORBIDDEN -> "Data command with forbidden read/write bits: ignored";
            case CONTROL -> brightness(after) + ignored;
            case ADDRESS ->
                extra > 0 ? "Write " + written(step) : "Set the address to " + place(step.part(), after.address());
            case UNKNOWN -> "The " + step.part() + " has no such mode: ignored";
        };
    }

    private static String twoWire(Step step) {
        ChipState after = step.after();
        if (step.command() != Command.UNKNOWN && step.frame().length() == 1) {
            return "Command with no second byte: ignored";
        }
        return switch (step.command()) {
            case CONTROL ->
                (after.asleep() ? "Sleep" : brightness(after)) + ", "
                        + after.mode().segments() + " segments";
            case ADDRESS -> "Write " + written(step);
            case READ_KEYS -> keys(step);
            default -> "Not a " + step.part() + " command: ignored";
        };
    }

    private static String modeEffect(Step step) {
        if (step.before().mode().equals(step.after().mode())) {
            return ", as before";
        }
        return step.before().displayOn() ? "; the display goes off" : "";
    }

    private static String brightness(ChipState state) {
        return state.displayOn() ? "Display on, brightness " + state.brightness() + " of 8" : "Display off";
    }

    private static String keys(Step step) {
        KeyMatrix matrix = step.part().keys();
        if (step.frame().length() == 1) {
            return "Read keys, but no byte is read";
        }
        if (matrix == KeyMatrix.NONE) {
            return "Read keys, but the " + step.part() + " has none";
        }
        long down = matrix.keysIn(step.frame());
        return "Read keys: "
                + (!matrix.isPossible(step.frame())
                        ? "not a valid reply"
                        : down == 0 ? "none down" : Key.names(down) + " down");
    }

    private static String written(Step step) {
        Part part = step.part();
        int count = step.dataCount();
        int first = step.addressOf(0);
        int last = Math.min(step.addressOf(count - 1), part.ramSize() - 1);
        String what = count == 1 ? Hex.of(step.frame().get(1)) : count + " bytes";
        if (first >= part.ramSize()) {
            return what + " past the end of RAM: dropped";
        }
        if (first == last && step.addressOf(count - 1) == first) {
            return what + " to " + place(part, first) + (count > 1 ? ": only the last stays" : "");
        }
        int dropped = step.addressOf(count - 1) - last;
        int firstGrid = part.outputAt(first, 0).grid();
        int lastGrid = part.outputAt(last, 0).grid();
        return what + " to GRID" + firstGrid + (lastGrid > firstGrid ? "–GRID" + lastGrid : "")
                + (dropped > 0 ? "; " + dropped + " past the end of RAM dropped" : "");
    }

    private static String place(Part part, int address) {
        if (address >= part.ramSize()) {
            return part.addressName(address) + ", past the end of RAM";
        }
        Output first = part.outputAt(address, 0);
        return "GRID" + first.grid()
                + (part.bytesPerGrid() == 1 ? "" : first.segment() == 1 ? ", SEG1–8" : ", SEG9 up");
    }
}
