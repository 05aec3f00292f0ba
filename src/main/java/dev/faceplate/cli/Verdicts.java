package dev.faceplate.cli;

import dev.faceplate.script.Reply;

/** Counts the {@code expect} lines of a run, and tells of each failure as it happens. */
final class Verdicts {
    private final Terminal terminal;
    private int passed;
    private int failed;

    Verdicts(Terminal terminal) {
        this.terminal = terminal;
    }

    synchronized void add(String place, String line, Reply reply) {
        if (reply.kind() == Reply.Kind.PASSED) {
            passed++;
        } else if (reply.kind() == Reply.Kind.FAILED) {
            failed++;
            terminal.complain(place + ": " + reply.text());
        }
    }

    synchronized int passed() {
        return passed;
    }

    synchronized int failed() {
        return failed;
    }
}
