package dev.faceplate.panel;

import static java.util.stream.Collectors.joining;

import dev.faceplate.io.AtomicFile;
import dev.faceplate.io.Encodings;
import dev.faceplate.io.InputException;
import dev.faceplate.io.Json;
import dev.faceplate.io.Printable;
import dev.faceplate.io.TextLines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Opens and saves {@code .panel.json} files. */
public final class PanelFile {
    public static final int FORMAT = 1;
    public static final String EXTENSION = ".panel.json";

    private static final int MAX_MEGABYTES = 8;

    private PanelFile() {}

    /** Whether a file is meant as a panel, by its name or its first character. */
    public static boolean recognises(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(Encodings.asciiCompatible(in).readNBytes(256), StandardCharsets.UTF_8)
                    .stripLeading()
                    .startsWith("{");
        } catch (IOException e) {
            return false;
        }
    }

    /** A built-in panel by name, or a file. A relative path is taken from the given folder. */
    public static PanelSource find(String nameOrPath, Path folder) {
        Optional<BuiltInPanel> builtIn = BuiltInPanel.named(nameOrPath);
        if (builtIn.isPresent()) {
            return builtIn.get();
        }
        try {
            Path file = folder.resolve(nameOrPath);
            if (Files.exists(file)) {
                return read(file);
            }
        } catch (InvalidPathException e) {
            // Reported below, like any other name that is no file.
        }
        throw new InputException(
                Printable.of(nameOrPath, 300),
                "no such panel file or built-in panel; built in are "
                        + Arrays.stream(BuiltInPanel.Kind.values())
                                .map(String::valueOf)
                                .collect(joining(", ")));
    }

    public static Panel read(Path file) {
        return parse(file.toString(), TextLines.readAll(file, MAX_MEGABYTES));
    }

    public static Panel parse(String name, String text) {
        return PanelReader.read(Json.parse(name, text));
    }

    public static String format(Panel panel) {
        return PanelWriter.write(panel);
    }

    /** Refuses to replace a panel of a newer format, which holds things that this release would drop. */
    public static void write(Path file, Panel panel) {
        if (Files.isRegularFile(file) && formatOf(file) > FORMAT) {
            throw new InputException(file.toString(), "it was saved by a newer Faceplate; save under another name");
        }
        AtomicFile.write(file, format(panel));
    }

    private static int formatOf(Path file) {
        try {
            return PanelReader.format(Json.parse(file.toString(), TextLines.readAll(file, MAX_MEGABYTES)));
        } catch (InputException notAPanel) {
            return 0;
        }
    }
}
