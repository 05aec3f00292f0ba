package dev.faceplate.cli;

import dev.faceplate.bench.BenchDriver;
import dev.faceplate.io.InputException;
import dev.faceplate.io.TextLines;
import dev.faceplate.script.Interpreter;
import dev.faceplate.script.Reply;
import java.io.PrintWriter;
import java.util.concurrent.CancellationException;

/** Runs the lines of a script or of standard input against a live bench, and tells the terminal what they say. */
final class LiveLines {
    private final Terminal terminal;
    private final PrintWriter replies;
    private final Verdicts verdicts;

    /** Replies go to standard error where standard output is kept for JSON. */
    LiveLines(Terminal terminal, Verdicts verdicts, boolean json) {
        this.terminal = terminal;
        this.verdicts = verdicts;
        replies = json ? terminal.err() : terminal.out();
    }

    /** Returns whether it reached its end. A bad line stops it. */
    boolean play(LiveScript script, BenchDriver driver) {
        try {
            TextLines lines = script.lines();
            script.interpreter(driver).play(lines, (line, reply) -> tell(lines.place(), line, reply));
            return true;
        } catch (InputException e) {
            verdicts.refuse(e.line());
            return false;
        } catch (CancellationException timeIsUp) {
            return false;
        }
    }

    /** Returns whether it ended at {@code quit}. A bad line does not end it. */
    boolean readConsole(Interpreter interpreter) {
        try {
            TextLines lines = new TextLines("<stdin>", terminal.in());
            for (String line = lines.next(); line != null; line = lines.next()) {
                try {
                    Reply reply = interpreter.execute(line, lines.place());
                    if (reply.kind() == Reply.Kind.QUIT) {
                        return true;
                    }
                    tell(lines.place(), line, reply);
                } catch (InputException e) {
                    verdicts.refuse(e.line());
                }
            }
        } catch (InputException e) {
            verdicts.refuse(e.line());
        } catch (CancellationException timeIsUp) {
            return true;
        }
        return false;
    }

    private void tell(String place, String line, Reply reply) {
        verdicts.add(place, line, reply);
        if (reply.kind() == Reply.Kind.OUTPUT) {
            replies.println(reply.text());
            replies.flush();
        }
    }
}
