package dev.faceplate.lint;

/**
 * Something wrong or unusual, with the symptom and the cure. Repeats are counted, and the rest describes the first.
 *
 * @param frame the frame's number, or {@link #NO_FRAME} for a finding about the panel itself
 * @param earlier whether it has not happened since the chip was last powered on
 */
public record Finding(
        Rule rule, Severity severity, long count, long frame, long timeNs, String message, boolean earlier) {
    public static final long NO_FRAME = -1;
}
