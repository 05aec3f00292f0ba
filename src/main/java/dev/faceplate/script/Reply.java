package dev.faceplate.script;

/**
 * What running a line has to say.
 *
 * @param difference for a failure, lines that set what was expected against what was found
 */
public record Reply(Kind kind, String text, String difference) {
    static final Reply NONE = new Reply(Kind.NONE, "");

    public Reply(Kind kind, String text) {
        this(kind, text, "");
    }

    /** The ways that a line can end, short of an error. */
    public enum Kind {
        NONE,
        /** Bytes that were read, or help. */
        OUTPUT,
        PASSED,
        FAILED,
        QUIT
    }
}
