package dev.faceplate.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The standard streams. Text goes out as UTF-8 whatever the locale. */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    @SuppressWarnings("SystemConsoleNull") // On Java 17 a console exists only where there is a terminal.
    public static Terminal standard() {
        return new Terminal(
                System.in,
                writer(FileDescriptor.out, false),
                writer(FileDescriptor.err, true),
                System.console() != null);
    }

    private static PrintWriter writer(FileDescriptor stream, boolean flushLines) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
                flushLines);
    }

    void complain(String message) {
        err.println("faceplate: " + message);
        err.flush();
    }
}
