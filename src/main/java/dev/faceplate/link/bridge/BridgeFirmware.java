package dev.faceplate.link.bridge;

import dev.faceplate.io.Resources;
import java.util.List;

/** The image for an ATmega328P at 16 MHz that ships with the program, built from src/firmware. */
public final class BridgeFirmware {
    /** The rates that it finds by itself, fastest first. */
    public static final List<Integer> BAUD_RATES = List.of(2_000_000, 1_000_000, 500_000, 250_000, 115_200);

    private BridgeFirmware() {}

    /** As Intel HEX. */
    public static String hex() {
        return Resources.text("link/bridge/bridge.hex");
    }
}
