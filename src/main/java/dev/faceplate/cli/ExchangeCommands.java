package dev.faceplate.cli;

import dev.faceplate.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The commands that bring wiring in and hand a design on. */
final class ExchangeCommands {
    private ExchangeCommands() {}

    static void addTo(Map<String, Supplier<Object>> commands, Terminal terminal) {
        commands.put("learn", () -> new LearnCommand(terminal));
        commands.put("import", () -> new ImportCommand(terminal));
        commands.put("export", () -> new ExportCommand(terminal));
    }

    /** A slip of the Tab key must not cost the user the input. */
    static void refuseToOverwrite(@Nullable String input, Path out) {
        try {
            if (input != null
                    && Files.isRegularFile(out)
                    && Files.exists(Path.of(input))
                    && Files.isSameFile(Path.of(input), out)) {
                throw new InputException(out.toString(), "this is the input too; give --out another name");
            }
        } catch (IOException e) {
            throw InputException.of(out.toString(), e);
        }
    }
}
