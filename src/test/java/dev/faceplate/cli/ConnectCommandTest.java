package dev.faceplate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.faceplate.Pty;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectCommandTest {
    @TempDir
    Path folder;

    @Test
    void aLiveRunTakesConsoleLinesAndItsRecordingReplaysToTheSameJson() throws Exception {
        String recording = folder.resolve("live.bus").toString();
        try (Pty device = new Pty(folder)) {
            Pipe stdin = Pipe.open();
            StringWriter err = new StringWriter();
            CompletableFuture<Cli> live = CompletableFuture.supplyAsync(() -> Cli.run(
                    Channels.newInputStream(stdin.source()),
                    err,
                    "connect",
                    device.port(),
                    "--link",
                    "text",
                    "--json",
                    "--frames",
                    "--record",
                    recording));
            await().until(() -> err.toString().lines().anyMatch("connected"::equals));
            device.ask("booting\n[40] [C0 06 00 5B] [8F] [42 r5]");
            stdin.sink().write(StandardCharsets.UTF_8.encode("press K1/KS2\n"));
            await().until(() -> device.ask("[42 r5]").equals("08 00 00 00 00"));
            stdin.sink().write(StandardCharsets.UTF_8.encode("expect text \"12\"\nquit\n"));

            Cli result = live.get(20, TimeUnit.SECONDS);
            assertThat(result.status()).isZero();
            assertThat(result.err()).contains("Device: booting");
            assertThat(result.json().get("text").asText()).startsWith("12 ");
            assertThat(Cli.run("run", recording, "--json", "--frames").json()).isEqualTo(result.json());
        }
    }

    @Test
    void aTimedRunOutlastsItsInputAndReportsAFailedExpectation() throws IOException {
        try (Pty device = new Pty(folder)) {
            Cli result =
                    Cli.withInput("expect display on\n", "connect", device.port(), "--link", "text", "--for", "1s");
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.err()).contains("<stdin>:1: expected display on, but it is off");
        }
    }
}
