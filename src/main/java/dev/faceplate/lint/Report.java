package dev.faceplate.lint;

import dev.faceplate.chip.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects findings, one for each rule and severity. Only the first of each is put into words. */
final class Report {
    private static final int SEVERITIES = Severity.values().length;

    private final @Nullable Finding[] first = new Finding[Rule.values().length * SEVERITIES];
    private final long[] counts = new long[first.length];
    private final BitSet sincePowerOn = new BitSet();
    private long total;

    void add(Rule rule, Severity severity, Step step, Supplier<String> message) {
        add(rule, severity, 1, step.number(), step.frame().startNs(), message);
    }

    void add(Rule rule, Severity severity, long count, long frame, long timeNs, Supplier<String> message) {
        int slot = rule.ordinal() * SEVERITIES + severity.ordinal();
        if (counts[slot] == 0) {
            first[slot] = new Finding(rule, severity, count, frame, timeNs, message.get(), false);
        }
        counts[slot] += count;
        sincePowerOn.set(slot);
        total += severity == Severity.INFO ? 0 : 1;
    }

    void markEarlier() {
        sincePowerOn.clear();
    }

    /** How many warnings and errors have been added. */
    long total() {
        return total;
    }

    Report copy() {
        Report copy = new Report();
        System.arraycopy(first, 0, copy.first, 0, first.length);
        System.arraycopy(counts, 0, copy.counts, 0, counts.length);
        copy.sincePowerOn.or(sincePowerOn);
        return copy;
    }

    /** The gravest first, then causes before their effects. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (int slot = 0; slot < first.length; slot++) {
            Finding one = first[slot];
            if (one != null) {
                findings.add(new Finding(
                        one.rule(),
                        one.severity(),
                        counts[slot],
                        one.frame(),
                        one.timeNs(),
                        one.message(),
                        !sincePowerOn.get(slot)));
            }
        }
        findings.sort(Comparator.comparing(Finding::severity).reversed());
        return findings;
    }
}
