package dev.faceplate.bus;

/** Takes the levels of the bus lines as they change. Lines that change at one instant come in one call. */
@FunctionalInterface
public interface LevelSink {
    int DATA = 1;
    int CLK = 2;
    int STB = 4;
    int ALL = DATA | CLK | STB;

    /** The first call gives the levels at the start, and is no edge. Time never goes backwards. */
    void levels(long timeNs, int levels);
}
