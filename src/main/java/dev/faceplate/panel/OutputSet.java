package dev.faceplate.panel;

import dev.faceplate.chip.Mode;
import dev.faceplate.chip.Output;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of outputs: 16 bits for each of 8 grids. Immutable. */
public record OutputSet(long low, long high) {
    public static final OutputSet EMPTY = new OutputSet(0, 0);

    public static OutputSet of(Collection<Output> outputs) {
        OutputSet set = EMPTY;
        for (Output output : outputs) {
            set = set.with(output);
        }
        return set;
    }

    public static OutputSet drivenBy(Mode mode) {
        OutputSet set = EMPTY;
        for (int grid = 1; grid <= mode.grids(); grid++) {
            set = set.withRow(grid, mode.segmentMask());
        }
        return set;
    }

    /** The segments of one grid, SEG1 in bit 0. */
    public int row(int grid) {
        return (int) ((grid <= 4 ? low : high) >>> shift(grid)) & 0xFFFF;
    }

    public boolean contains(@Nullable Output output) {
        return output != null && (row(output.grid()) & output.mask()) != 0;
    }

    public OutputSet with(Output output) {
        return withRow(output.grid(), output.mask());
    }

    /** Adds these segments of one grid. */
    public OutputSet withRow(int grid, int segments) {
        long bits = (long) segments << shift(grid);
        return grid <= 4 ? new OutputSet(low | bits, high) : new OutputSet(low, high | bits);
    }

    public OutputSet and(OutputSet other) {
        return new OutputSet(low & other.low, high & other.high);
    }

    public OutputSet or(OutputSet other) {
        return new OutputSet(low | other.low, high | other.high);
    }

    public OutputSet minus(OutputSet other) {
        return new OutputSet(low & ~other.low, high & ~other.high);
    }

    public int size() {
        return Long.bitCount(low) + Long.bitCount(high);
    }

    public boolean isEmpty() {
        return (low | high) == 0;
    }

    /** By grid, then by segment. */
    public List<Output> toList() {
        List<Output> outputs = new ArrayList<>();
        for (int grid = 1; grid <= Output.MAX_GRIDS; grid++) {
            for (int rest = row(grid); rest != 0; rest &= rest - 1) {
                outputs.add(new Output(grid, Integer.numberOfTrailingZeros(rest) + 1));
            }
        }
        return outputs;
    }

    private static int shift(int grid) {
        return 16 * ((grid - 1) & 3);
    }
}
