package dev.faceplate.lint;

import dev.faceplate.chip.ChipState;
import dev.faceplate.chip.Commands;
import dev.faceplate.chip.Output;
import dev.faceplate.chip.Part;
import dev.faceplate.chip.Step;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lit bits on a grid or a segment that the mode does not drive. Drivers often set the mode after the data, so bits
 * written in the dark are judged only when the display comes on, or the traffic ends.
 */
final class UndrivenCheck implements Check {
    private final Rule rule;
    private @Nullable Step suspect;
    private @Nullable ChipState state;

    private UndrivenCheck(Rule rule) {
        this.rule = rule;
    }

    static Check grids() {
        return new UndrivenCheck(Rule.GRID_NOT_SCANNED);
    }

    static Check segments() {
        return new UndrivenCheck(Rule.SEGMENT_NOT_AVAILABLE);
    }

    @Override
    public void step(Step step, Report report) {
        state = step.after();
        if (suspect == null && !hasUndriven(step.after())) {
            return;
        }
        if (suspect != null && firstUndriven(step.after()) == null) {
            suspect = null;
        }
        if (suspect == null
                && (writesUndriven(step)
                        || (!step.before().mode().equals(step.after().mode())
                                && firstUndriven(step.after()) != null))) {
            suspect = step;
        }
        if (suspect != null && step.after().shining()) {
            standing(report);
            suspect = null;
        }
    }

    @Override
    public void standing(Report report) {
        ChipState now = state;
        Output output = now == null || suspect == null ? null : firstUndriven(now);
        if (now != null && suspect != null && output != null) {
            report.add(rule, Severity.WARNING, suspect, () -> message(now, output));
        }
    }

    /** The usual answer is no, for every frame, so it is found a grid at a time. */
    private static boolean hasUndriven(ChipState now) {
        int undriven = 0;
        for (int grid = 1; grid <= Output.MAX_GRIDS; grid++) {
            undriven |=
                    now.stored(grid) & (grid <= now.mode().grids() ? ~now.mode().segmentMask() : -1);
        }
        return undriven != 0;
    }

    private boolean writesUndriven(Step step) {
        for (int i = step.dataCount() - 1; i >= 0; i--) {
            if (undrivenBits(step.after(), step.addressOf(i)) != 0) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Output firstUndriven(ChipState now) {
        for (int address = 0; address < now.part().ramSize(); address++) {
            int bits = undrivenBits(now, address);
            if (bits != 0) {
                return now.part().outputAt(address, Integer.numberOfTrailingZeros(bits));
            }
        }
        return null;
    }

    private int undrivenBits(ChipState now, int address) {
        if (address >= now.part().ramSize() || !now.ram().isWritten(address)) {
            return 0;
        }
        int perGrid = now.part().bytesPerGrid();
        boolean scanned = address < now.mode().grids() * perGrid;
        if (rule == Rule.GRID_NOT_SCANNED) {
            return scanned ? 0 : now.ram().get(address);
        }
        return scanned ? now.ram().get(address) & ~(now.mode().segmentMask() >> (8 * (address & (perGrid - 1)))) : 0;
    }

    private String message(ChipState now, Output output) {
        Part part = now.part();
        Optional<String> command = part.modes().stream()
                .filter(mode -> mode.drives(output))
                .reduce((fewer, more) -> more)
                .map(mode -> part.hasModeCommand()
                        ? "Send mode " + Commands.mode(part, mode).sent() + " (" + mode + "), then turn the display on."
                        : "Clear bit 3 of the system command, for 8 segments.");
        if (rule == Rule.GRID_NOT_SCANNED) {
            String cure = output.grid() > part.powerOnMode().grids()
                    ? "The " + part + " has only " + part.powerOnMode().grids() + " grids."
                    : "Send mode " + Commands.mode(part, part.powerOnMode()).sent() + " (" + part.powerOnMode()
                            + "), then turn the display on.";
            return "Lit bits go to GRID" + output.grid() + ", but the mode scans only "
                    + now.mode().grids() + " grids, so they stay dark. " + cure;
        }
        String segment = part.segmentName(output);
        String bit = "A lit bit goes to " + segment + " of GRID" + output.grid() + " (bit " + output.bit() + " at "
                + part.addressName(part.addressOf(output)) + "), which ";
        return command.map(cure -> bit + "this mode does not drive, so it stays dark. " + cure)
                .orElse(bit + "the " + part
                        + " does not have there, so nothing lights. Check the bit map, and write 0 to unused bits.");
    }
}
