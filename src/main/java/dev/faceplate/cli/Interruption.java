package dev.faceplate.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl+C into a request to stop, and holds the program's exit until the work has been wound up. */
final class Interruption implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 10;

    private final CompletableFuture<Boolean> requested = new CompletableFuture<>();
    private final CompletableFuture<Boolean> woundUp = new CompletableFuture<>();
    private final Thread hook = new Thread(() -> {
        requested.complete(true);
        woundUp.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    });

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    CompletableFuture<Boolean> requested() {
        return requested;
    }

    @Override
    public void close() {
        woundUp.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and has just been let go.
        }
    }
}
