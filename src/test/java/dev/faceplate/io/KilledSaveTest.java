package dev.faceplate.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.faceplate.cli.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledSaveTest {
    /** Starts a save, says so half way, and waits to be killed. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) {
            AtomicFile.write(Path.of(arguments[0]), out -> {
                out.write(new byte[1 << 20]);
                out.flush();
                System.out.println("half way");
                System.in.read();
            });
        }
    }

    @Test
    void aKillDuringASaveLeavesTheOldFile(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("work.bus"), "old");
        Process saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        file.toString())
                .start();
        assertThat(saver.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("half way");
        saver.toHandle().destroyForcibly();
        saver.waitFor();
        assertThat(file).hasContent("old");
    }

    @Test
    void aFullDiskIsNamedByTheCommandLine() {
        assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");
        Cli result = Cli.run("firmware", "--out", "/dev/full");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("faceplate: /dev/full: ").hasLineCount(1);
    }
}
