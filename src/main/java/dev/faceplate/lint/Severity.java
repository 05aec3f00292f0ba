package dev.faceplate.lint;

import java.util.Locale;

/** How much a finding matters, least first. */
public enum Severity {
    /** A habit that works on real chips. */
    INFO,
    WARNING,
    ERROR;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
