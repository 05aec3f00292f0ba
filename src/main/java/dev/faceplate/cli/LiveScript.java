package dev.faceplate.cli;

import dev.faceplate.bench.Bench;
import dev.faceplate.bench.BenchDriver;
import dev.faceplate.bench.BenchSetup;
import dev.faceplate.io.InputException;
import dev.faceplate.io.SyntaxException;
import dev.faceplate.io.TextLines;
import dev.faceplate.script.Interpreter;
import java.nio.file.Path;

/** A script for real hardware. Its syntax is checked first, so that a slip cannot leave an appliance half way through. */
record LiveScript(Path file, String text, BenchSetup setup) {
    private static final int MAX_MEGABYTES = 16;

    static LiveScript read(Path file, BenchSetup setup) {
        LiveScript script = new LiveScript(file, TextLines.readAll(file, MAX_MEGABYTES), setup);
        TextLines lines = script.lines();
        for (String line = lines.next(); line != null; line = lines.next()) {
            try {
                Interpreter.check(line);
            } catch (SyntaxException e) {
                throw new InputException(lines.place() + ":" + e.column(), e.line());
            }
        }
        return script;
    }

    /** Fits the chip and the panel that it begins by naming. Once traffic has come, another chip would lose it. */
    void setUp(Bench bench) {
        Interpreter interpreter = interpreter(BenchDriver.simulating(bench));
        TextLines lines = lines();
        for (String line = lines.next(); line != null && Interpreter.setsUp(line); line = lines.next()) {
            interpreter.execute(line, lines.place());
        }
    }

    TextLines lines() {
        return TextLines.of(file.toString(), text);
    }

    Interpreter interpreter(BenchDriver driver) {
        return new Interpreter(driver, file.toAbsolutePath().resolveSibling(""), setup);
    }
}
