package dev.faceplate.cli;

import dev.faceplate.io.InputException;
import dev.faceplate.io.Tokens;
import dev.faceplate.script.Reply;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Counts the {@code expect} lines of a run, and tells of each failure as it happens. */
final class Verdicts {
    private final Terminal terminal;
    private @Nullable JunitReport junit;
    private int passed;
    private int failed;
    private boolean refused;

    Verdicts(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does a run and returns its status. Given a file, it saves a JUnit report there however the run ends. */
    int reporting(@Nullable Path file, String suite, IntSupplier run) {
        if (file == null) {
            return run.getAsInt();
        }
        JunitReport report = new JunitReport();
        synchronized (this) {
            junit = report;
        }
        try {
            return run.getAsInt();
        } catch (InputException e) {
            error(e.line());
            throw e;
        } finally {
            synchronized (this) {
                report.save(file, suite);
            }
        }
    }

    synchronized void add(String place, String line, Reply reply) {
        if (reply.kind() != Reply.Kind.PASSED && reply.kind() != Reply.Kind.FAILED) {
            return;
        }
        String name = "line " + place.substring(place.lastIndexOf(':') + 1) + ": "
                + line.substring(0, new Tokens(line).codeEnd()).strip();
        if (reply.kind() == Reply.Kind.PASSED) {
            passed++;
            keep(name, JunitReport.Result.PASSED, "", "");
        } else {
            failed++;
            terminal.complain(place + ": " + reply.text() + System.lineSeparator()
                    + reply.difference().indent(2).stripTrailing());
            keep(name, JunitReport.Result.FAILURE, reply.text(), place + "\n" + reply.difference());
        }
    }

    /** A finding that reached {@code --fail-on}. The terminal lists it with the others. */
    synchronized void finding(String rule, String message) {
        keep("finding " + rule, JunitReport.Result.FAILURE, message, "");
    }

    /** Something that spoils the run, and that the terminal has been or will be told of. */
    synchronized void error(String message) {
        keep("the run", JunitReport.Result.ERROR, message, "");
    }

    /** Bad input that a live run goes on past. */
    synchronized void refuse(String message) {
        refused = true;
        error(message);
        terminal.complain(message);
    }

    synchronized boolean refused() {
        return refused;
    }

    synchronized int passed() {
        return passed;
    }

    synchronized int failed() {
        return failed;
    }

    private void keep(String name, JunitReport.Result result, String message, String detail) {
        if (junit != null) {
            junit.add(name, result, message, detail);
        }
    }
}
