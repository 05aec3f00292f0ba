package dev.faceplate;

import static org.awaitility.Awaitility.await;

import dev.faceplate.bench.Threads;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;

/** A real pseudo-terminal from socat. The test plays the device, and the program opens {@link #port}. */
public final class Pty implements AutoCloseable {
    private final Path port;
    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
    private final IntConsumer listener;
    private volatile Process socat;

    /** For a device that speaks in lines, with {@link #ask}. */
    public Pty(Path folder) throws IOException {
        this(folder.resolve("port"), null);
    }

    /** The listener is given each byte from the host, on a thread of its own. */
    public Pty(Path port, IntConsumer listener) throws IOException {
        Programs.need("socat");
        this.port = port;
        this.listener = listener == null ? heard::write : listener;
        plug();
    }

    public String port() {
        return port.toString();
    }

    public void plug() throws IOException {
        Process started = new ProcessBuilder("socat", "PTY,raw,echo=0,link=" + port, "STDIO")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        socat = started;
        soon(() -> Files.exists(port));
        Threads.start("pty device", () -> {
            try (InputStream in = started.getInputStream()) {
                for (int value = in.read(); value >= 0; value = in.read()) {
                    listener.accept(value);
                }
            } catch (IOException | UncheckedIOException unplugged) {
                started.destroy();
            }
        });
    }

    public void unplug() {
        socat.destroy();
        soon(() -> !socat.isAlive() && !Files.exists(port));
    }

    public void print(String text) {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    public synchronized void write(byte[] bytes) {
        try {
            socat.getOutputStream().write(bytes);
            socat.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Prints a line with a read in it, and returns the answer. */
    public String ask(String line) {
        heard.reset();
        print(line + "\r\n");
        soon(() -> heard.toString(StandardCharsets.UTF_8).endsWith("\n"));
        return heard.toString(StandardCharsets.UTF_8).strip();
    }

    @Override
    public void close() {
        unplug();
    }

    private static void soon(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(30))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .until(condition);
    }
}
