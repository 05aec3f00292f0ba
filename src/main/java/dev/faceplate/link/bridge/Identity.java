package dev.faceplate.link.bridge;

import dev.faceplate.bus.Bus;
import dev.faceplate.io.Printable;
import dev.faceplate.link.BridgeMode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A bridge's answer to HELLO.
 *
 * @param window how many bytes it can be sent at once while it listens to a bus
 */
record Identity(int revision, int modes, int buses, int window, int maxPayload, long tickNs, String board) {
    static final int PROTOCOL = 1;

    /** Room for the longest frame to drive. */
    private static final int LEAST_PAYLOAD = 35;

    private static final int BEFORE_NAME = 13;

    /** The version of the protocol, which every version puts in the same place. */
    static OptionalInt protocolOf(Packet packet) {
        ByteBuffer in = packet.payload();
        boolean ours = in.remaining() >= 3 && in.get() == 'F' && in.get() == 'P';
        return ours ? OptionalInt.of(in.get() & 0xFF) : OptionalInt.empty();
    }

    /** Fields that a later firmware adds at the end are passed over. */
    static Optional<Identity> of(Packet packet) {
        ByteBuffer in = packet.payload();
        if (in.remaining() < BEFORE_NAME || in.remaining() < BEFORE_NAME + (in.get(BEFORE_NAME - 1) & 0xFF)) {
            return Optional.empty();
        }
        in.position(3);
        Identity identity = new Identity(
                in.get() & 0xFF,
                in.get() & 0xFF,
                in.get() & 0xFF,
                in.get() & 0xFF,
                in.get() & 0xFF,
                in.getInt(),
                name(in));
        return Optional.of(identity)
                .filter(it ->
                        it.window > 0 && it.maxPayload >= LEAST_PAYLOAD && it.tickNs > 0 && it.tickNs <= 1_000_000);
    }

    static int code(BridgeMode mode) {
        return switch (mode) {
            case SNIFF -> 1;
            case CHIP -> 2;
            case DRIVE -> 3;
        };
    }

    static int code(Bus bus) {
        return bus == Bus.THREE_WIRE ? 0 : 1;
    }

    boolean offers(BridgeMode mode, Bus bus) {
        return (modes >> code(mode) & buses >> code(bus) & 1) != 0;
    }

    private static String name(ByteBuffer in) {
        byte[] name = new byte[in.get() & 0xFF];
        in.get(name);
        return Printable.of(new String(name, StandardCharsets.UTF_8), 40);
    }
}
