package dev.faceplate.link.bridge;

import dev.faceplate.bus.Bus;
import dev.faceplate.bus.Request;
import dev.faceplate.io.Durations;
import dev.faceplate.link.BridgeMode;
import dev.faceplate.link.LinkHost;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A bridge that has said who it is. It keeps the bridge's bus and keys equal to the bench's: whenever no command is under
 * way, it sends whichever is most needed.
 */
final class Bridge {
    /** What a report means for the link. */
    enum News {
        NOTHING_NEW,
        CONFIGURED,
        /** It has restarted, or let go because it heard nothing. */
        RESET
    }

    private static final long PING_NS = 250 * Durations.MILLISECOND;
    private static final int WHOLE_PACKET = Integer.MAX_VALUE;

    private final LinkHost host;
    private final CommandChannel commands;
    private final Identity identity;
    private final BridgeMode mode;
    private final BridgeClock clock;

    /** The configuration in force, and the one that has been asked for. */
    private @Nullable Session session;

    private @Nullable Session requested;

    /** Takes the frames to drive. It follows the bench's bus at once, ahead of the bridge. */
    private Driver driver;

    private Bus bus;
    private byte[] keys = {};
    private boolean commanding = true;

    Bridge(LinkHost host, CommandChannel commands, Identity identity, BridgeMode mode) {
        this.host = host;
        this.commands = commands;
        this.identity = identity;
        this.mode = mode;
        clock = new BridgeClock(identity.tickNs());
        bus = host.part().bus();
        driver = new Driver(host, bus);
    }

    Identity identity() {
        return identity;
    }

    News follow(Report report, long nowNs) {
        boolean confirmed = commanding && commands.follow(report, nowNs);
        boolean first = session == null;
        if (confirmed && requested != null) {
            endSession();
            session = requested;
            requested = null;
        }
        Session current = session;
        if (current == null) {
            return News.NOTHING_NEW;
        }
        if (report.mode() != Identity.code(mode)) {
            return News.RESET;
        }
        clock.follow(report.ticks(), nowNs);
        current.take(report);
        if (confirmed && current.traffic() instanceof Driver finished) {
            finished.batchDone();
        }
        proceed(nowNs);
        return first ? News.CONFIGURED : News.NOTHING_NEW;
    }

    void tick(long nowNs) {
        if (session != null) {
            session.traffic().tick();
        }
        proceed(nowNs);
    }

    void drive(Request request, Runnable done, long nowNs) {
        driver.add(request, done);
        proceed(nowNs);
    }

    void proceed(long nowNs) {
        if (host.part().bus() != bus) {
            driver.cancelWaiting();
            bus = host.part().bus();
            driver = new Driver(host, bus);
        }
        if (!commanding || commands.busy()) {
            return;
        }
        byte[] wanted = mode == BridgeMode.CHIP ? host.keyBytes() : new byte[0];
        if (session == null
                || session.bus() != bus
                || (mode == BridgeMode.DRIVE && !driver.equals(session.traffic()))) {
            configure(wanted, nowNs);
        } else if (!Arrays.equals(wanted, keys)) {
            keys = wanted;
            send(Packet.KEYS, keys, nowNs);
        } else if (driver.hasWork()) {
            send(Packet.DRIVE, driver.nextBatch(identity.maxPayload()), nowNs);
        } else if (nowNs - commands.lastWriteNs() >= PING_NS) {
            send(Packet.PING, new byte[0], nowNs);
        }
    }

    /** Reports are still taken. */
    void stopCommanding() {
        commanding = false;
    }

    void end() {
        stopCommanding();
        endSession();
        driver.end();
    }

    private void configure(byte[] wanted, long nowNs) {
        keys = wanted;
        requested = new Session(bus, mode == BridgeMode.DRIVE ? driver : new Listener(host, bus), clock);
        ByteBuffer payload = ByteBuffer.allocate(2 + keys.length);
        payload.put((byte) Identity.code(mode)).put((byte) Identity.code(bus)).put(keys);
        send(Packet.CONFIGURE, payload.array(), nowNs);
    }

    private void send(int type, byte[] payload, long nowNs) {
        boolean listening = session != null && mode != BridgeMode.DRIVE;
        commands.send(type, payload, listening ? identity.window() : WHOLE_PACKET, nowNs);
    }

    private void endSession() {
        if (session != null) {
            session.traffic().end();
        }
    }
}
