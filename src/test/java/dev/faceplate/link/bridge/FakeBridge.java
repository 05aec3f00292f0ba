package dev.faceplate.link.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** A board other than the ATmega328P, written from docs/bridge-protocol.md. It confirms every command at once. */
public final class FakeBridge {
    private final PacketReader reader = new PacketReader();
    private final Consumer<byte[]> out;
    private final int protocol;
    private final int modes;
    private int sequence;
    private int mode;
    private int command;
    private int received;
    private int frames;
    private Runnable onKeys = () -> {};

    public FakeBridge(Consumer<byte[]> out) {
        this(out, 1, 0b1110);
    }

    FakeBridge(Consumer<byte[]> out, int protocol, int modes) {
        this.out = out;
        this.protocol = protocol;
        this.modes = modes;
    }

    public synchronized void onKeys(Runnable listener) {
        onKeys = listener;
    }

    public synchronized void take(int value) {
        received++;
        reader.take(new byte[] {(byte) value}, 1, this::obey);
        report();
    }

    /** Reports a three-wire frame. */
    public synchronized void frame(int... bytes) {
        ByteBuffer record = ByteBuffer.allocate(4 + bytes.length).put((byte) (4 + bytes.length));
        for (int i = 0; i < bytes.length; i++) {
            record.put(4 + i, (byte) bytes[i]);
        }
        report(record.array());
        frames++;
    }

    synchronized void send(int type, byte[] payload) {
        out.accept(new Packet(type, sequence++, payload).encode());
    }

    private void obey(Packet packet) {
        command = packet.sequence();
        if (packet.type() == 0x81) {
            mode = 0;
            // A tick of 1 us, a name, and a field from some later release.
            String identity = "FP" + (char) protocol + "\7" + (char) modes + "\3\3\377\350\3\0\0\4Fake+";
            send(0x01, identity.getBytes(StandardCharsets.ISO_8859_1));
        } else if (packet.type() == 0x82) {
            mode = packet.payload().get();
            frames = 0;
        } else if (packet.type() == 0x83) {
            onKeys.run();
        }
    }

    private void report(byte... records) {
        ByteBuffer payload = ByteBuffer.allocate(10 + records.length).order(ByteOrder.LITTLE_ENDIAN);
        payload.put((byte) mode).put((byte) command).put((byte) 0).put((byte) received);
        send(0x02, payload.putShort((short) frames).putInt(0).put(records).array());
    }
}
