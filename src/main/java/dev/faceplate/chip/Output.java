package dev.faceplate.chip;

import java.util.Optional;

/** The crossing of a GRID and a SEG line, where one LED can sit. Both count from 1, as in the datasheets. */
public record Output(int grid, int segment) {
    public static final int MAX_GRIDS = 8;
    public static final int MAX_SEGMENTS = 16;

    /** The VK1Q60 calls its eighth segment DP. */
    public static final int DP = 8;

    public Output {
        if (grid < 1 || grid > MAX_GRIDS || segment < 1 || segment > MAX_SEGMENTS) {
            throw new IllegalArgumentException("GRID" + grid + "/SEG" + segment);
        }
    }

    /** Reads {@code GRID1/SEG2}, in either order and any letter case. */
    public static Optional<Output> parse(String name) {
        int slash = name.indexOf('/');
        return slash < 0
                ? Optional.empty()
                : Pin.parse(name.substring(0, slash))
                        .flatMap(first -> Pin.parse(name.substring(slash + 1)).flatMap(first::cross));
    }

    /** Its bit in its byte of RAM. */
    public int bit() {
        return (segment - 1) % 8;
    }

    /** Its bit in the 16-bit word of its grid. */
    public int mask() {
        return 1 << (segment - 1);
    }

    @Override
    public String toString() {
        return "GRID" + grid + "/SEG" + segment;
    }
}
