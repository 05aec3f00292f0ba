package dev.faceplate;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/** A pair of real pseudo-terminals from socat. The test plays the device, and the program opens {@link #port}. */
public final class Pty implements AutoCloseable {
    private final Path port;
    private Process socat;
    private BufferedReader fromHost;

    public Pty(Path folder) throws IOException {
        assumeTrue(
                System.getenv("CI") != null
                        || Stream.of("/usr/bin", "/usr/local/bin", "/opt/homebrew/bin")
                                .anyMatch(bin -> Files.exists(Path.of(bin, "socat"))),
                "needs socat");
        port = folder.resolve("port");
        plug();
    }

    public String port() {
        return port.toString();
    }

    public void plug() throws IOException {
        socat = new ProcessBuilder("socat", "STDIO", "PTY,raw,echo=0,link=" + port)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        fromHost = new BufferedReader(new InputStreamReader(socat.getInputStream(), StandardCharsets.UTF_8));
        await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(10)).until(() -> Files.exists(port));
    }

    public void unplug() {
        socat.destroy();
        socat.onExit().join();
    }

    public void print(String text) throws IOException {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(byte[] bytes) throws IOException {
        socat.getOutputStream().write(bytes);
        socat.getOutputStream().flush();
    }

    /** Prints a line with a read in it, and returns the answer. */
    public String ask(String line) throws IOException {
        print(line + "\r\n");
        await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(2)).until(fromHost::ready);
        return fromHost.readLine();
    }

    @Override
    public void close() {
        unplug();
    }
}
