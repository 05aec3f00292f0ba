package dev.faceplate.link;

import dev.faceplate.link.bridge.BridgeLink;
import dev.faceplate.link.pico.PicoLink;

/** The protocols that can be spoken over a port. */
public enum LinkKind {
    BRIDGE("bridge", 1_000_000),
    TEXT("text", 115_200),
    /** Its USB port ignores the baud rate. */
    SIGROK_PICO("sigrok-pico", 115_200);

    private final String key;
    private final int defaultBaud;

    LinkKind(String key, int defaultBaud) {
        this.key = key;
        this.defaultBaud = defaultBaud;
    }

    public int defaultBaud() {
        return defaultBaud;
    }

    public Link create(LinkHost host, LinkSettings settings) {
        return switch (this) {
            case BRIDGE -> new BridgeLink(host, settings);
            case TEXT -> new TextLink(host, settings.port());
            case SIGROK_PICO -> new PicoLink(host, settings.port());
        };
    }

    /** Its name on the command line. */
    @Override
    public String toString() {
        return key;
    }
}
