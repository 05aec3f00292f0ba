package dev.faceplate.chip;

/**
 * Everything that frames have set in a chip. Immutable, so that history can keep it.
 *
 * @param brightness the level, 1 to 8
 * @param reading whether the last data command was a key read
 * @param scanning whether keys are being scanned
 */
public record ChipState(
        Part part,
        Mode mode,
        Ram ram,
        int address,
        int brightness,
        boolean displayOn,
        boolean asleep,
        boolean fixedAddress,
        boolean reading,
        boolean testMode,
        boolean scanning) {

    /** Whether any LED can be lit. */
    public boolean shining() {
        return displayOn && !asleep;
    }

    /** The RAM bits of a grid, SEG1 in bit 0, whether or not they are shown. */
    public int stored(int grid) {
        int first = (grid - 1) * part.bytesPerGrid();
        if (first >= part.ramSize()) {
            return 0;
        }
        return ram.get(first) | (part.bytesPerGrid() == 2 ? ram.get(first + 1) << 8 : 0);
    }

    /** The SEG lines that are driven during a grid's turn. */
    public int driven(int grid) {
        return shining() && grid <= mode.grids() ? stored(grid) & mode.segmentMask() : 0;
    }
}
