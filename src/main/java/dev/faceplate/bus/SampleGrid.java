package dev.faceplate.bus;

/**
 * Works out how finely a capture was sampled. Many files give times in nanoseconds and no sample rate, so the evidence
 * is the coarsest grid that all gaps between edges fit, allowing a nanosecond for rounding.
 */
final class SampleGrid {
    private static final double FINEST = 4;

    private final long statedNs;
    private final long[] fitted = new long[64];
    private double periodNs = Double.POSITIVE_INFINITY;
    /** The gap from which the period was last estimated; a longer one gives a better estimate. */
    private long basisNs;

    SampleGrid(long statedNs) {
        this.statedNs = Math.max(1, statedNs);
    }

    void observe(long gapNs) {
        int slot = (int) (gapNs ^ gapNs >> 6) & 63;
        if (fitted[slot] != gapNs && periodNs > statedNs && gapNs > 0) {
            fitted[slot] = gapNs;
            refine(gapNs);
        }
    }

    long resolutionNs() {
        return (long) Math.max((double) statedNs, Math.ceil(periodNs - 0.05));
    }

    private void refine(long gapNs) {
        if (basisNs == 0 || gapNs * 64 < periodNs) {
            periodNs = (double) gapNs;
            basisNs = gapNs;
            return;
        }
        double tolerance = 1 + (double) gapNs / basisNs;
        for (int parts = 1; periodNs / parts >= Math.max(FINEST, statedNs / 2.0) && parts <= 1024; parts++) {
            double candidate = periodNs / parts;
            long steps = Math.round(gapNs / candidate);
            if (steps > 0 && Math.abs(gapNs - steps * candidate) < tolerance) {
                boolean better = gapNs > basisNs && tolerance < candidate / 4;
                periodNs = better ? (double) gapNs / steps : candidate;
                basisNs = better ? gapNs : basisNs;
                return;
            }
        }
        periodNs = 1;
    }
}
