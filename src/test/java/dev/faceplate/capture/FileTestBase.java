package dev.faceplate.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faceplate.io.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.io.TempDir;

/** Writes fixtures under a name that says nothing of their format. */
abstract class FileTestBase {
    static final String CUT_SHORT = "the file is cut short; what it holds was read";

    @TempDir
    Path folder;

    Path file(String text) {
        return file(text.getBytes(StandardCharsets.UTF_8));
    }

    Path file(byte[] bytes) {
        return file("capture", bytes);
    }

    Path file(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** That the file is {@link Scene#threeWire}, to the nanosecond. */
    static Played assertStandardTraffic(Path file) {
        assertThat(Capture.recognises(file)).as("recognised").isTrue();
        Played played = Played.from(file);
        assertThat(played.bytes()).isEqualTo(Scene.THREE_WIRE);
        // The encoder waits a period, then takes one for each bit and one more.
        assertThat(List.of(
                        played.frames().get(0).startNs(), played.frames().get(0).endNs()))
                .containsExactly(14_000L, 50_000L);
        assertThat(played.notices()).isEmpty();
        return played;
    }

    static AbstractThrowableAssert<?, ?> assertRefused(Path file) {
        return assertThatThrownBy(() -> Played.from(file)).isInstanceOf(InputException.class);
    }
}
