package dev.faceplate.cli;

import dev.faceplate.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the files that a command is about to write. */
final class Outputs {
    private Outputs() {}

    /** A slip of the Tab key must not cost the user an input. Inputs are names as given, which need not be files. */
    static void refuseToOverwrite(List<@Nullable String> inputs, @Nullable Path... outputs) {
        for (Path output : outputs) {
            for (String input : inputs) {
                if (input != null && output != null && isSame(input, output)) {
                    throw new InputException(output.toString(), "this is an input too; write to another name");
                }
            }
        }
    }

    private static boolean isSame(String input, Path output) {
        try {
            return Files.isRegularFile(output)
                    && Files.exists(Path.of(input))
                    && Files.isSameFile(Path.of(input), output);
        } catch (InvalidPathException noFile) {
            return false;
        } catch (IOException e) {
            throw InputException.of(output.toString(), e);
        }
    }
}
