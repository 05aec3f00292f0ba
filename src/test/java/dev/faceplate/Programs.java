package dev.faceplate;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The outside programs that tests run. */
public final class Programs {
    private Programs() {}

    /** Skips the test where the program is not installed, except in CI, where that fails it. */
    public static void need(String program) {
        boolean found = Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
        need(program, found);
    }

    public static void needFile(Path file) {
        need(file.toString(), Files.exists(file));
    }

    private static void need(String what, boolean found) {
        if (!found && System.getenv("CI") != null) {
            throw new AssertionError(what + " is not installed");
        }
        assumeTrue(found, what + " is not installed");
    }
}
