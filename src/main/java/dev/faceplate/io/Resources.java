package dev.faceplate.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Files that ship inside the program. Names are relative to {@code dev/faceplate}. */
public final class Resources {
    private Resources() {}

    public static InputStream open(String name) {
        return requireNonNull(Resources.class.getResourceAsStream("/dev/faceplate/" + name), name);
    }

    public static String version() {
        return text("version.txt").strip();
    }

    public static String text(String name) {
        try (InputStream in = open(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
