package dev.faceplate.script;

/** What running a line has to say. */
public record Reply(Kind kind, String text) {
    static final Reply NONE = new Reply(Kind.NONE, "");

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
