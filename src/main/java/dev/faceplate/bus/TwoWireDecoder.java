package dev.faceplate.bus;

/** START opens a frame and STOP ends it. Each byte is eight bits, most significant first, and an acknowledge bit. */
final class TwoWireDecoder extends BusDecoder {
    private static final int ACK = 8;

    private int value;
    private int bits;
    private boolean reading;
    private boolean nack;
    private boolean idle;
    private long roseNs = NEVER;
    private long fellNs = NEVER;
    private long dataNs = NEVER;
    private long startedNs = NEVER;
    private long stoppedNs = NEVER;

    TwoWireDecoder(long resolutionNs, FrameSink sink) {
        super(resolutionNs, sink);
    }

    @Override
    void begin(long timeNs, int now) {
        // Nothing counts until a START, so the tail of a frame needs no special care.
    }

    @Override
    void change(long timeNs, int before, int now) {
        int changed = (before ^ now) & (CLK | DATA);
        if (changed == DATA && (now & CLK) != 0) {
            condition(timeNs, before, (now & DATA) != 0);
            return;
        }
        if (idle && changed == (CLK | DATA) && (now & changed) == 0) {
            // Coarse sampling can put START and the first clock in one sample. Only after a STOP is that certain.
            condition(timeNs, before, false);
        }
        if ((changed & DATA) != 0) {
            dataNs = timeNs;
        }
        if ((changed & CLK) != 0) {
            idle = false;
            if (inFrame && (now & CLK) != 0) {
                clockRose(timeNs);
            } else if (inFrame) {
                clockFell(timeNs, (before & DATA) != 0);
            }
        }
    }

    private void condition(long timeNs, int before, boolean stop) {
        if (inFrame) {
            measure(Interval.START_STOP_SETUP, roseNs, timeNs);
            close(timeNs, bits == ACK ? 0 : bits, nack);
        }
        idle = stop;
        if (stop) {
            stoppedNs = timeNs;
            return;
        }
        open(timeNs, before);
        measure(Interval.START_STOP_HOLD, stoppedNs, timeNs);
        startedNs = timeNs;
        value = 0;
        bits = 0;
        reading = false;
        nack = false;
        roseNs = NEVER;
        fellNs = NEVER;
    }

    private void clockRose(long timeNs) {
        measure(Interval.CLOCK_PERIOD, roseNs, timeNs);
        measure(Interval.CLOCK_LOW, fellNs, timeNs);
        if (!reading && bits != ACK) {
            measure(Interval.SETUP, dataNs, timeNs);
        }
        roseNs = timeNs;
    }

    /** A bit counts when its clock ends, because the clock that leads into a STOP carries none. */
    private void clockFell(long timeNs, boolean high) {
        fellNs = timeNs;
        if (roseNs == NEVER) {
            measure(Interval.START_STOP_HOLD, startedNs, timeNs);
            return;
        }
        measure(Interval.CLOCK_HIGH, roseNs, timeNs);
        sawBit(roseNs, bits, high);
        if (bits == ACK) {
            nack |= high && length() == 1;
            value = 0;
            bits = 0;
            return;
        }
        value = value << 1 | (high ? 1 : 0);
        if (++bits == ACK) {
            reading |= length() == 0 && Bus.TWO_WIRE.isRead(value);
            append(value);
        }
    }
}
