package dev.faceplate.cli;

import dev.faceplate.lint.Severity;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to report. */
final class ReportOptions {
    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(names = "--frames", description = "List every frame.")
    boolean frames;

    @Option(names = "--changes", description = "List each change of the displayed text, with its time.")
    boolean changes;

    @Option(names = "--png", paramLabel = "FILE", description = "Save a picture of the panel at the end.")
    @Nullable
    Path png;

    @Option(names = "--gif", paramLabel = "FILE", description = "Save the whole run as an animated GIF.")
    @Nullable
    Path gif;

    @Option(
            names = "--scale",
            paramLabel = "N",
            description = "The size of the picture; 1 is 6 pixels to the millimetre.")
    double scale = 1;

    @Option(
            names = "--fail-on",
            paramLabel = "error|warning",
            description = "Exit with 1 if there is a finding this grave, or graver.")
    @Nullable
    Severity failOn;

    @Option(names = "--junit", paramLabel = "FILE", description = "Save the result of each expect line as JUnit XML.")
    @Nullable
    Path junit;
}
