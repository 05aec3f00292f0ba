package dev.faceplate.panel;

import static java.util.stream.Collectors.joining;

import dev.faceplate.io.InputException;
import dev.faceplate.io.Printable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds the panel that a user means by a name. */
public final class PanelLookup {
    private PanelLookup() {}

    /** A built-in panel by name, or a file. A relative path is taken from the given folder. */
    public static PanelSource find(String nameOrPath, Path folder) {
        Optional<BuiltInPanel> builtIn = BuiltInPanel.named(nameOrPath);
        if (builtIn.isPresent()) {
            return builtIn.get();
        }
        try {
            Path file = folder.resolve(nameOrPath);
            if (Files.exists(file)) {
                return PanelFile.read(file);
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
}
