package dev.faceplate.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aSaveThatFailsHalfWayLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("a.bus"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    assertThat(file).hasContent("old");
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.bus");
    }

    @Test
    void aMissingFolderIsNamed() {
        Path file = folder.resolve("none/a.bus");
        assertThatThrownBy(() -> AtomicFile.write(file, "x")).hasMessage(file + ": no such file or folder");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anOpenStreamThatLeadsToAFileIsAddedTo() throws IOException {
        Path log = folder.resolve("log");
        try (OutputStream open = Files.newOutputStream(log);
                Stream<Path> streams = Files.list(Path.of("/dev/fd"))) {
            open.write('a');
            Path stream = streams.filter(path -> leadsTo(path, log)).findFirst().orElseThrow();
            AtomicFile.write(stream, "b");
        }
        assertThat(log).hasContent("ab");
    }

    private static boolean leadsTo(Path link, Path file) {
        try {
            return Files.isSameFile(link, file);
        } catch (IOException closedSince) {
            return false;
        }
    }
}
