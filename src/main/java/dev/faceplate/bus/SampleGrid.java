package dev.faceplate.bus;

import java.util.Arrays;

/**
 * Works out how finely a capture was sampled. Many files give times in nanoseconds and no sample rate, so the evidence
 * is the coarsest grid that the gaps between edges fit, allowing for their rounding to nanoseconds. The true grid fits
 * them too, so the answer may be too coarse but is never too fine.
 */
final class SampleGrid {
    /** Rounding can make any gap fit a finer grid than this. */
    private static final double FINEST_NS = 4;

    private static final double ROUNDING_NS = 1.001;
    private static final int MOST_PARTS = 4096;

    private final long statedNs;
    private final long[] recent = new long[64];
    /** The shortest of the gaps that have told something, in rising order. */
    private final long[] witnesses = new long[24];

    private int count;
    private long commonDivisorNs;
    private double leastNs;
    private double mostNs = Timing.NONE;
    private boolean settled;

    SampleGrid(long statedNs) {
        this.statedNs = Math.max(1, statedNs);
    }

    /** Takes the stated resolution as the whole truth. */
    void trust() {
        settled = true;
        leastNs = 0;
        mostNs = 0;
    }

    void observe(long gapNs) {
        int slot = (int) (gapNs ^ gapNs >> 6) & 63;
        if (!settled && recent[slot] != gapNs && gapNs > 0) {
            recent[slot] = gapNs;
            refine(gapNs);
        }
    }

    /** A true interval is less than this much longer than its measure. */
    long resolutionNs() {
        boolean unrounded = leastNs > 0 && commonDivisorNs >= leastNs;
        long gridNs = unrounded ? commonDivisorNs : mostNs == 0 ? 0 : (long) mostNs + 2;
        return Math.max(statedNs, gridNs);
    }

    private void refine(long gapNs) {
        for (long rest = gapNs; rest != 0; ) {
            long next = commonDivisorNs % rest;
            commonDivisorNs = rest;
            rest = next;
        }
        if (count == 0 || gapNs < witnesses[0] || !narrow(gapNs)) {
            remember(gapNs);
            search();
        }
        settled = mostNs <= FINEST_NS;
    }

    private void remember(long gapNs) {
        int found = Arrays.binarySearch(witnesses, 0, count, gapNs);
        int at = Math.min(-found - 1, witnesses.length - 1);
        if (found < 0) {
            count = Math.min(count + 1, witnesses.length);
            System.arraycopy(witnesses, at, witnesses, at + 1, count - 1 - at);
            witnesses[at] = gapNs;
        }
    }

    /** The shortest gap is a whole number of samples: try one, then two, and so on. */
    private void search() {
        double ceilingNs = mostNs;
        int parts = (int) Math.max(1, Math.min(MOST_PARTS, (double) witnesses[0] / ceilingNs - 1));
        for (; ; parts++) {
            leastNs = ((double) witnesses[0] - ROUNDING_NS) / parts;
            mostNs = Math.min(ceilingNs, ((double) witnesses[0] + ROUNDING_NS) / parts);
            if (mostNs <= FINEST_NS || parts == MOST_PARTS) {
                leastNs = 0;
                mostNs = Math.max(FINEST_NS, mostNs);
                return;
            }
            int fitted = 0;
            while (fitted < count && leastNs <= mostNs && narrow(witnesses[fitted])) {
                fitted++;
            }
            if (fitted == count) {
                return;
            }
        }
    }

    /** Whether the gap fits. A gap so long that several counts of samples would explain it tells nothing. */
    private boolean narrow(long gapNs) {
        double fewest = Math.max(1, Math.ceil(((double) gapNs - ROUNDING_NS) / mostNs));
        double most = Math.floor(((double) gapNs + ROUNDING_NS) / leastNs);
        if (fewest == most) {
            leastNs = Math.max(leastNs, ((double) gapNs - ROUNDING_NS) / most);
            mostNs = Math.min(mostNs, ((double) gapNs + ROUNDING_NS) / most);
        }
        return fewest <= most;
    }
}
