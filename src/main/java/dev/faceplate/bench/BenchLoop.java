package dev.faceplate.bench;

import dev.faceplate.bus.Frame;
import dev.faceplate.bus.Request;
import dev.faceplate.io.Durations;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a bench in real time on a thread of its own. Other threads post work to it and read its latest snapshot, so a
 * flood of traffic never queues up work for them. It sleeps while nothing happens.
 */
public final class BenchLoop implements BenchDriver, AutoCloseable {
    private static final long PUBLISH_EVERY_NS = 2 * Durations.MILLISECOND;
    /** Polls that can find nothing are caught up with, and shown, this often. An idle window then costs next to nothing. */
    private static final long IDLE_POLLS_NS = 30 * Durations.SECOND;
    /** Firmware that cannot keep up gets this much real time a turn, so that other work is not starved. */
    private static final long LONGEST_TURN_NS = 20 * Durations.MILLISECOND;

    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(
            1, task -> Threads.daemon("bench", task), new ThreadPoolExecutor.DiscardPolicy());
    private final List<Runnable> onSnapshot = new CopyOnWriteArrayList<>();
    private final KeyPresses keys = new KeyPresses(this);
    private Bench bench;
    private volatile Snapshot snapshot;
    private volatile @Nullable Connection connection;
    private double speed = 1;
    /** The time that the bench is due to reach, and the real time at which that was worked out. */
    private long clockNs;

    private long clockReadNs = System.nanoTime();
    private long publishedNs = System.nanoTime();
    private boolean publishing;
    private @Nullable ScheduledFuture<?> alarm;
    private long alarmNs;

    public BenchLoop(Bench bench) {
        this.bench = bench;
        snapshot = bench.snapshot();
        thread.setRemoveOnCancelPolicy(true);
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** At most a few milliseconds old, but for its time and for polls that changed nothing. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** The listener is told on the bench's thread, and must return quickly. */
    public void onSnapshot(Runnable listener) {
        onSnapshot.add(listener);
    }

    /**
     * How fast the bench's clock runs; 0 pauses it. It keeps to real time while a link is open, and goes no faster than
     * that while a key is down, or every click would be a long press.
     */
    public void setSpeed(double times) {
        post(unused -> speed = times);
    }

    /** Presses and releases made by hand. */
    public KeyPresses keys() {
        return keys;
    }

    @Override
    public void post(Consumer<Bench> action) {
        schedule(0, action, true);
    }

    /** Puts another bench in place, such as one that holds a capture. The caller must not touch it again. The snapshot is of the new bench when this returns. */
    public void replace(Bench next) {
        run(old -> {
            bench = next;
            clockNs = next.nowNs();
            keys.forget();
            snapshot = next.snapshot();
        });
    }

    @Override
    public <T> T call(Function<Bench, T> action) {
        CompletableFuture<T> result = new CompletableFuture<>();
        post(current -> {
            try {
                result.complete(action.apply(current));
            } catch (RuntimeException e) {
                result.completeExceptionally(e);
            }
        });
        return resultOf(result);
    }

    @Override
    public void waitUntil(long timeNs) {
        Bench waitedOn = call(current -> current);
        for (long leftNs = 1; leftNs > 0; ) {
            leftNs = call(
                    current -> current.equals(waitedOn) ? (long) Math.ceil((timeNs - current.nowNs()) / pace()) : 0);
            Threads.sleep(Math.min(leftNs, 50 * Durations.MILLISECOND));
        }
    }

    /** Goes out on the wires if a bridge drives a real panel, and to the emulated chip otherwise. */
    @Override
    public Frame send(Request request) {
        CompletableFuture<Frame> result = new CompletableFuture<>();
        post(current -> send(request, result::complete));
        return resultOf(result);
    }

    @Override
    public void sendTogether(List<Request> requests) {
        List<CompletableFuture<Frame>> results =
                requests.stream().map(unused -> new CompletableFuture<Frame>()).toList();
        post(current -> {
            for (int i = 0; i < requests.size(); i++) {
                send(requests.get(i), results.get(i)::complete);
            }
        });
        results.forEach(this::resultOf);
    }

    /** Sends frames with no wait for them. Call it on the bench's thread. */
    public void sendAll(List<Request> requests) {
        requests.forEach(request -> send(request, frame -> {}));
    }

    /** As {@link #send(Request)}, without waiting. Call it on the bench's thread. */
    public void send(Request request, Consumer<Frame> done) {
        Connection open = connection;
        if (open != null && open.drives()) {
            open.send(request, done);
        } else {
            done.accept(bench.send(request));
        }
    }

    @Override
    public void close() {
        thread.shutdown();
    }

    void attach(@Nullable Connection next) {
        connection = next;
    }

    /** The bench, for code that is already on its thread. */
    Bench bench() {
        return bench;
    }

    /** Work that changes nothing on most turns, such as a link's tick, passes false and calls {@link #changed} itself. */
    @SuppressWarnings("FutureReturnValueIgnored") // Failures go to the thread's handler instead.
    void schedule(long delayNs, Consumer<Bench> action, boolean changes) {
        thread.schedule(() -> turn(action, changes), delayNs, TimeUnit.NANOSECONDS);
    }

    /** Asks for a new snapshot. Call it on the bench's thread. */
    void changed() {
        if (!publishing) {
            publishing = true;
            schedule(publishedNs + PUBLISH_EVERY_NS - System.nanoTime(), this::publish, false);
        }
    }

    private void turn(Consumer<Bench> action, boolean changes) {
        long changesBefore = bench.changeCount();
        long scanNs = bench.nextEventNs();
        boolean polled = false;
        try {
            polled = catchUp();
            action.accept(bench);
            keys.proceed(bench);
            Connection open = connection;
            if (open != null) {
                open.followChip();
            }
        } catch (RuntimeException | Error e) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
        }
        if (changes
                || bench.changeCount() != changesBefore
                || scanNs <= bench.nowNs()
                || (polled && clockReadNs - publishedNs > IDLE_POLLS_NS / 2)) {
            changed();
        }
        wakeAt(Math.min(Math.min(bench.nextEventNs(), keys.nextEventNs()), firmwareDueNs()));
    }

    /** Brings the bench up to the clock. Returns whether the firmware had work. */
    private boolean catchUp() {
        long realNs = System.nanoTime();
        // Frames that come in a burst take bus time, and may carry the bench ahead of the clock.
        clockNs = Math.max(bench.nowNs(), clockNs + (long) ((realNs - clockReadNs) * pace()));
        clockReadNs = realNs;
        boolean worked = false;
        while (bench.firmware().nextNs() <= clockNs) {
            worked = true;
            boolean onlyPolls = bench.firmware().nextNs() < bench.firmware().nextBesidesPollsNs();
            bench.advanceTo(bench.firmware().nextNs());
            bench.firmware().step(bench, this::send);
            if (!onlyPolls && System.nanoTime() - realNs > LONGEST_TURN_NS) {
                if (connection == null) {
                    // Simulated time waits for slow firmware. A link has real time-outs, so there it cannot.
                    clockNs = bench.nowNs();
                    clockReadNs = System.nanoTime();
                }
                break;
            }
        }
        bench.advanceTo(clockNs);
        return worked;
    }

    private long firmwareDueNs() {
        Firmware firmware = bench.firmware();
        boolean idle = connection == null && (bench.keysDown() | bench.keysRead()) == 0;
        return idle && firmware.nextNs() != Long.MAX_VALUE
                ? Math.min(firmware.nextBesidesPollsNs(), firmware.nextNs() + IDLE_POLLS_NS)
                : firmware.nextNs();
    }

    private double pace() {
        return connection != null ? 1 : bench.keysDown() != 0 ? Math.min(1, speed) : speed;
    }

    private void wakeAt(long timeNs) {
        double pace = pace();
        if (timeNs == Long.MAX_VALUE || (pace == 0 && timeNs > clockNs)) {
            return;
        }
        // At speed, many steps are taken at one waking.
        long realNs = clockReadNs
                + (timeNs <= clockNs
                        ? 0
                        : Math.max((long) ((timeNs - clockNs) / pace), pace > 1 ? PUBLISH_EVERY_NS : 0));
        if (alarm == null || realNs - alarmNs < -Durations.MICROSECOND) {
            if (alarm != null) {
                alarm.cancel(false);
            }
            alarmNs = realNs;
            alarm = thread.schedule(this::wake, realNs - System.nanoTime(), TimeUnit.NANOSECONDS);
        }
    }

    private void wake() {
        alarm = null;
        turn(unused -> {}, false);
    }

    private void publish(Bench current) {
        publishing = false;
        publishedNs = System.nanoTime();
        snapshot = current.snapshot();
        onSnapshot.forEach(Runnable::run);
    }

    private <T> T resultOf(CompletableFuture<T> result) {
        while (true) {
            try {
                return result.get(200, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (thread.isTerminated()) {
                    throw new CancellationException("the bench is closed");
                }
            } catch (InterruptedException e) {
                throw Threads.cancelled();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }
    }
}
