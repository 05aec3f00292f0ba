package dev.faceplate.link.bridge;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The bridge's state, with the frames that it has seen since its last report.
 *
 * @param command the sequence number of the last command that it dealt with
 * @param received how many bytes it has taken from the host, modulo 256
 * @param firstFrame how many frames came before these, dropped ones included, modulo 65,536
 * @param ticks its clock, modulo 2 to the 32
 */
record Report(int sequence, int mode, int command, int received, int firstFrame, int ticks, List<FrameRecord> records) {
    private static final int HEAD = 10;

    /** Empty if it is malformed, which then counts as a packet lost on the way. */
    static Optional<Report> of(Packet packet) {
        ByteBuffer in = packet.payload();
        if (in.remaining() < HEAD) {
            return Optional.empty();
        }
        List<FrameRecord> records = new ArrayList<>();
        for (int at = HEAD, size; at < in.limit(); at += size) {
            size = in.get(at) & 0xFF;
            if (size < 2 || at + size > in.limit()) {
                return Optional.empty();
            }
            byte[] record = new byte[size];
            in.get(at, record);
            records.add(new FrameRecord(record));
        }
        return Optional.of(new Report(
                packet.sequence(),
                in.get(0) & 0xFF,
                in.get(1) & 0xFF,
                in.get(3) & 0xFF,
                in.getShort(4) & 0xFFFF,
                in.getInt(6),
                records));
    }
}
