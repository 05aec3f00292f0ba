package dev.faceplate.link;

import dev.faceplate.bench.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntConsumer;

/** The far end of a serial port, made with socat, for a device written in Java. */
public final class PtyDevice implements AutoCloseable {
    private final Path port;
    private final Process socat;

    /** The listener is given each byte from the host, on a thread of its own. */
    public PtyDevice(Path port, IntConsumer listener) throws IOException {
        Programs.need("socat");
        this.port = port;
        socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + port, "stdio")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        LiveLink.await("the pty", () -> Files.exists(port));
        Threads.start("pty device", () -> {
            try (InputStream in = socat.getInputStream()) {
                for (int value = in.read(); value >= 0; value = in.read()) {
                    listener.accept(value);
                }
            } catch (IOException | UncheckedIOException unplugged) {
                socat.destroy();
            }
        });
    }

    public synchronized void write(byte[] bytes) {
        try {
            socat.getOutputStream().write(bytes);
            socat.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        socat.destroy();
        LiveLink.await("the pty to go", () -> !socat.isAlive() && !Files.exists(port));
    }
}
