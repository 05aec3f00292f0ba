package dev.faceplate.capture;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** One reading of a file from its start: where its notices and its progress go. */
final class Pass {
    private static final String CUT_SHORT = "the file is cut short; what it holds was read";

    private final Consumer<String> notices;
    private final DoubleConsumer progress;
    private final Set<String> given = new HashSet<>();

    Pass(Consumer<String> notices, DoubleConsumer progress) {
        this.notices = notices;
        this.progress = progress;
    }

    static Pass silent(DoubleConsumer progress) {
        return new Pass(text -> {}, progress);
    }

    /** For a side reading, which must not move the progress back. */
    Pass withoutProgress() {
        return new Pass(this::notice, done -> {});
    }

    /** Each text is passed on once. */
    void notice(String text) {
        if (given.add(text)) {
            notices.accept(text);
        }
    }

    void cutShort() {
        notice(CUT_SHORT);
    }

    boolean wasCutShort() {
        return given.contains(CUT_SHORT);
    }

    void timeWentBackwards() {
        notice("time goes backwards in places; those changes were taken in the order of the file");
    }

    void progress(long done, long total) {
        progress.accept(total <= 0 ? 0 : Math.min(1, (double) done / (double) total));
    }
}
