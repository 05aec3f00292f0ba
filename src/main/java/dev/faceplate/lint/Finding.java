package dev.faceplate.lint;

/**
 * Something wrong or unusual, with the symptom and the cure. Repeats are counted, and the rest describes the first.
 *
 * @param frame the frame's number, or {@link #NO_FRAME} for a finding about the panel itself
 */
public record Finding(Rule rule, Severity severity, long count, long frame, long timeNs, String message) {
    public static final long NO_FRAME = -1;
}
