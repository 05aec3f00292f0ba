package dev.faceplate.ui;

/** A message that stands above the panel until it is closed. */
public record Notice(Kind kind, String text) {
    /** Sets its colour. */
    public enum Kind {
        HINT,
        PROBLEM
    }
}
