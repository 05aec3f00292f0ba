package dev.faceplate.bench;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Background threads that never keep the program alive, and that stop when interrupted. */
public final class Threads {
    private Threads() {}

    public static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    public static Thread start(String name, Runnable task) {
        Thread thread = daemon(name, task);
        thread.start();
        return thread;
    }

    /** Throws {@link CancellationException} if the thread is interrupted. */
    public static void sleep(long ns) {
        try {
            TimeUnit.NANOSECONDS.sleep(ns);
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    /** What to throw on an interruption. The thread stays marked as interrupted. */
    public static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("stopped");
    }
}
