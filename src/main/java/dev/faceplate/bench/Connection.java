package dev.faceplate.bench;

import dev.faceplate.bus.Frame;
import dev.faceplate.bus.Request;
import dev.faceplate.chip.Part;
import dev.faceplate.io.Durations;
import dev.faceplate.link.Link;
import dev.faceplate.link.LinkHost;
import dev.faceplate.link.LinkSettings;
import dev.faceplate.link.LinkStatus;
import dev.faceplate.link.PortException;
import dev.faceplate.link.SerialLine;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a serial port open for a link, reopening it whenever it goes away. The link itself runs on the bench's thread. */
public final class Connection implements AutoCloseable {
    private static final long TICK_NS = 20 * Durations.MILLISECOND;
    private static final long RETRY_NS = 250 * Durations.MILLISECOND;
    /** Reading pauses while this many pieces wait for the bench, so that a flood cannot fill the heap. */
    private static final int PIECES_IN_FLIGHT = 256;

    private static final int WRITES_QUEUED = 4096;

    private final BenchLoop loop;
    private final LinkSettings settings;
    private final Consumer<LinkStatus> onStatus;
    private final Link link;
    private final Semaphore room = new Semaphore(PIECES_IN_FLIGHT);
    /** A device that does not read would otherwise block the bench. The oldest writes give way. */
    private final ThreadPoolExecutor writer = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(WRITES_QUEUED),
            task -> Threads.daemon("serial writer", task),
            new ThreadPoolExecutor.DiscardOldestPolicy());

    private final Thread reader = Threads.daemon("serial reader", this::keepOpen);
    private volatile boolean closed;
    private volatile LinkStatus status;

    // Used on the bench's thread only.
    private @Nullable SerialLine line;
    private @Nullable Part part;
    private byte[] keyBytes = {};
    private boolean wasReady;
    /** Null after a loss. */
    private @Nullable Frame lastObserved;

    private Connection(BenchLoop loop, LinkSettings settings, Consumer<LinkStatus> onStatus) {
        this.loop = loop;
        this.settings = settings;
        this.onStatus = onStatus;
        status = new LinkStatus(LinkStatus.State.CONNECTING, "Opening " + settings.port());
        link = settings.kind().create(new Host(), settings);
    }

    /** Returns at once. The listener hears of each change of status, on the bench's thread. */
    public static Connection open(BenchLoop loop, LinkSettings settings, Consumer<LinkStatus> onStatus) {
        Connection connection = new Connection(loop, settings, onStatus);
        loop.attach(connection);
        connection.reader.start();
        return connection;
    }

    public LinkStatus status() {
        return status;
    }

    /** Waits until the link has said goodbye and what was received has reached the bench. Not for the bench's thread. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        loop.run(bench -> {
            if (line != null) {
                link.closing();
            }
        });
        writer.shutdown();
        try {
            writer.awaitTermination(1, TimeUnit.SECONDS);
            closed = true;
            reader.join(3000);
        } catch (InterruptedException e) {
            closed = true;
            Thread.currentThread().interrupt();
        }
        loop.attach(null);
        loop.post(bench -> report(new LinkStatus(LinkStatus.State.CLOSED, "Disconnected from " + settings.port())));
    }

    boolean drives() {
        return link.drives();
    }

    void send(Request request, Consumer<Frame> done) {
        if (line == null) {
            loop.bench().lost(1, "the bridge is not connected");
            done.accept(request.sent());
        } else {
            link.send(request, () -> done.accept(lastObserved == null ? request.sent() : lastObserved));
        }
    }

    /** Tells the link when the part or the key bytes have changed. */
    void followChip() {
        Bench bench = loop.bench();
        byte[] current = bench.keyBytes();
        if (line != null && (!bench.part().equals(part) || !Arrays.equals(current, keyBytes))) {
            part = bench.part();
            keyBytes = current;
            link.chipChanged(bench.nowNs());
        }
    }

    private void keepOpen() {
        boolean wasOpen = false;
        while (!closed) {
            try (SerialLine port = SerialLine.open(settings.port(), settings.baud())) {
                wasOpen = true;
                loop.post(bench -> opened(bench, port));
                readUntilGone(port);
                loop.post(bench -> gone());
            } catch (PortException e) {
                if (!(wasOpen && e.isMissing())) {
                    loop.schedule(0, bench -> report(new LinkStatus(LinkStatus.State.FAILED, e.line())), false);
                }
            }
            if (!closed) {
                Threads.sleep(RETRY_NS);
            }
        }
    }

    private void readUntilGone(SerialLine port) {
        byte[] buffer = new byte[8192];
        while (!closed) {
            int count = port.read(buffer);
            if (count < 0) {
                return;
            }
            if (count > 0) {
                byte[] piece = Arrays.copyOf(buffer, count);
                room.acquireUninterruptibly();
                loop.schedule(
                        0,
                        bench -> {
                            room.release();
                            link.received(piece, piece.length, bench.nowNs());
                        },
                        false);
            }
        }
    }

    private void opened(Bench bench, SerialLine port) {
        line = port;
        part = bench.part();
        keyBytes = bench.keyBytes();
        link.opened(bench.nowNs());
        tick(port);
    }

    private void tick(SerialLine port) {
        loop.schedule(
                TICK_NS,
                bench -> {
                    if (port.equals(line)) {
                        tick(port);
                        link.tick(bench.nowNs());
                    }
                },
                false);
    }

    private void gone() {
        line = null;
        link.closed();
        if (!closed) {
            report(new LinkStatus(
                    LinkStatus.State.UNPLUGGED, settings.port() + " is unplugged; waiting for it to come back"));
        }
    }

    private void report(LinkStatus next) {
        if (!next.equals(status)) {
            status = next;
            wasReady |= next.state() == LinkStatus.State.READY;
            if (wasReady || next.state() != LinkStatus.State.CLOSED) {
                loop.bench().notice(next.message());
            }
            loop.changed();
            onStatus.accept(next);
        }
    }

    private final class Host implements LinkHost {
        @Override
        public void write(byte[] bytes) {
            SerialLine port = line;
            if (port != null) {
                writer.execute(() -> port.write(bytes));
            }
        }

        @Override
        public Part part() {
            return loop.bench().part();
        }

        @Override
        public byte[] keyBytes() {
            return loop.bench().keyBytes();
        }

        @Override
        public Frame exchange(Request request) {
            loop.changed();
            return loop.bench().send(request);
        }

        @Override
        public void observe(Frame frame) {
            loop.changed();
            lastObserved = loop.bench().take(frame, 0);
        }

        @Override
        public void lost(int frames, String cause) {
            loop.changed();
            lastObserved = null;
            loop.bench().lost(frames, cause);
        }

        @Override
        public void notice(String text) {
            loop.changed();
            loop.bench().notice(text);
        }

        @Override
        public void status(LinkStatus next) {
            report(next);
        }
    }
}
