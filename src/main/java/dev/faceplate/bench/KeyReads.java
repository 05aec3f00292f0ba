package dev.faceplate.bench;

import dev.faceplate.bus.Frame;
import dev.faceplate.chip.Command;
import dev.faceplate.chip.Part;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the master last read from the chip. */
final class KeyReads {
    private byte @Nullable [] lastBytes;
    private long returned;
    private long observed;
    private long lastNs = Long.MIN_VALUE;

    /**
     * {@code answered} is how many of the frame's bytes the emulated chip gave. Returns whether it was a key read that
     * found the same keys as the one before.
     */
    boolean take(Part part, Frame frame, int answered, long nowNs) {
        boolean isKeyRead = Command.of(part, frame) == Command.READ_KEYS && frame.length() > 1;
        if (isKeyRead || answered > 0) {
            lastBytes = answered > 0 ? frame.last(answered) : frame.data();
        }
        if (!isKeyRead) {
            return false;
        }
        long before = returned;
        returned = part.keys().keysIn(frame);
        observed = answered == 0 ? returned : 0;
        lastNs = nowNs;
        return returned == before;
    }

    void forgetKeys() {
        returned = 0;
        observed = 0;
    }

    Optional<byte[]> lastBytes() {
        return Optional.ofNullable(lastBytes).map(byte[]::clone);
    }

    /** The keys in the last reply, whoever gave it. */
    long returned() {
        return returned;
    }

    /** The same if a real chip gave it, and otherwise none. */
    long observed() {
        return observed;
    }

    boolean anyAfter(long timeNs) {
        return lastNs > timeNs;
    }
}
