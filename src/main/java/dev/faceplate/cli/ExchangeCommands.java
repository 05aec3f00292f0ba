package dev.faceplate.cli;

import java.util.Map;
import java.util.function.Supplier;

/** The commands that bring wiring in and hand a design on. */
final class ExchangeCommands {
    private ExchangeCommands() {}

    static void addTo(Map<String, Supplier<Object>> commands, Terminal terminal) {
        commands.put("export", () -> new ExportCommand(terminal));
    }
}
