package dev.faceplate.ui;

import dev.faceplate.bench.BenchSetup;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the window. */
public final class MainWindow {
    private MainWindow() {}

    public static int open(@Nullable Path file, BenchSetup setup) {
        return 0;
    }
}
