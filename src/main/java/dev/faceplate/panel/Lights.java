package dev.faceplate.panel;

import dev.faceplate.chip.ChipState;
import dev.faceplate.chip.Key;
import dev.faceplate.chip.Output;
import org.jspecify.annotations.Nullable;

/** Which outputs are lit, and at what brightness level from 1 to 8. */
public record Lights(OutputSet lit, int level) {
    public static final Lights DARK = new Lights(OutputSet.EMPTY, 8);

    /** What the chip drives, with no key down. */
    public static Lights of(ChipState state) {
        OutputSet lit = OutputSet.EMPTY;
        for (int grid = 1; grid <= state.mode().grids(); grid++) {
            lit = lit.withRow(grid, state.driven(grid));
        }
        return new Lights(lit, state.brightness());
    }

    /** Without diodes, keys that are down on one K line join their SEG lines, so each lights what the others light. */
    public static Lights of(ChipState state, Panel panel, long keysDown) {
        Lights driven = of(state);
        if (Long.bitCount(keysDown) < 2 || panel.get(Attributes.KEY_DIODES)) {
            return driven;
        }
        int[] joined = new int[3];
        Key.in(keysDown).stream()
                .filter(key -> !key.onGrid())
                .forEach(key -> joined[key.row() - 1] |= 1 << (key.column() - 1));
        OutputSet lit = driven.lit;
        // Lines that share a key's SEG join each other too, which can take a pass for each K line.
        for (int pass = 0; pass < joined.length; pass++) {
            for (int segments : joined) {
                for (int grid = 1; grid <= state.mode().grids(); grid++) {
                    lit = (lit.row(grid) & segments) == 0 ? lit : lit.withRow(grid, segments);
                }
            }
        }
        return new Lights(lit, driven.level);
    }

    public boolean isLit(@Nullable Output output) {
        return lit.contains(output);
    }
}
