package dev.faceplate.link.bridge;

import static java.util.stream.Collectors.joining;

import dev.faceplate.io.Durations;
import dev.faceplate.io.Printable;
import dev.faceplate.link.LinkSettings;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** One search for the bridge: when to say HELLO again, and what is wrong if it stays unanswered. */
final class Greeting {
    static final String FLASH = "Flash the file that 'faceplate firmware --out bridge.hex' writes";

    /** A bootloader takes up to 3 s, and the search for the baud rate up to 1 s. */
    private static final long PATIENCE_NS = 5 * Durations.SECOND;

    /** The bridge moves to its next baud rate only after 66 ms of silence. */
    private static final long EAGER_NS = 150 * Durations.MILLISECOND;

    private static final long EAGER_FOR_NS = 4 * Durations.SECOND;
    private static final long UNHURRIED_NS = 500 * Durations.MILLISECOND;
    private static final int SAMPLE_BYTES = 256;

    private final LinkSettings settings;
    private final long startNs;
    private final ByteArrayOutputStream sample = new ByteArrayOutputStream();
    private long nextHelloNs;
    private boolean bridgeHeard;
    private boolean explained;

    Greeting(LinkSettings settings, long nowNs) {
        this.settings = settings;
        startNs = nowNs;
        nextHelloNs = nowNs;
    }

    boolean helloDue(long nowNs) {
        if (nowNs < nextHelloNs) {
            return false;
        }
        nextHelloNs = nowNs + (nowNs - startNs < EAGER_FOR_NS ? EAGER_NS : UNHURRIED_NS);
        return true;
    }

    void heard(byte[] data, int length) {
        sample.write(data, 0, Math.min(length, SAMPLE_BYTES - sample.size()));
    }

    void heardBridge() {
        bridgeHeard = true;
    }

    void markExplained() {
        explained = true;
    }

    boolean explanationDue(long nowNs) {
        return !explained && nowNs - startNs >= PATIENCE_NS;
    }

    String explanation() {
        String port = settings.port();
        String heard = sample.toString(StandardCharsets.ISO_8859_1);
        if (bridgeHeard) {
            return "The bridge on " + port + " can be heard but does not hear. Take any wire off its RX pin, or try a"
                    + " lower baud rate";
        }
        if (!heard.isBlank() && heard.chars().allMatch(c -> c < 0x7F && (c >= ' ' || Character.isWhitespace(c)))) {
            String line = heard.strip().lines().findFirst().orElse("");
            if (heard.matches("(?s).*\\[\\p{XDigit}{2}[ \\]].*")) {
                return port + " prints frames, such as \"" + Printable.of(line, 60)
                        + "\". Choose the text link (--link text)";
            }
            return port + " runs other firmware, which says \"" + Printable.of(line, 60) + "\". " + FLASH;
        }
        if (!BridgeFirmware.BAUD_RATES.contains(settings.baud())) {
            return "The bridge does not work at " + settings.baud() + " baud. Choose one of "
                    + BridgeFirmware.BAUD_RATES.stream().map(String::valueOf).collect(joining(", "));
        }
        if (heard.isEmpty()) {
            return "No answer on " + port + ": it is another device, or lacks the bridge firmware. " + FLASH;
        }
        return "What " + port + " sends is not from a bridge at " + settings.baud() + " baud. Either its USB chip"
                + " cannot do that baud rate, so try another, or it runs other firmware. " + FLASH;
    }
}
