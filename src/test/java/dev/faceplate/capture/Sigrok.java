package dev.faceplate.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faceplate.Programs;
import dev.faceplate.capture.Edges.Change;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs sigrok-cli, the independent reader. Where it is missing the test is skipped, except in CI. */
final class Sigrok {
    private Sigrok() {}

    static List<String> run(String... arguments) throws IOException, InterruptedException {
        return new String(output(arguments), StandardCharsets.UTF_8).lines().toList();
    }

    /** The changes of the first channels, from the raw samples that sigrok reads out of a file. */
    static List<Change> edges(Path file, String format, int channels, int unit, double sampleNs)
            throws IOException, InterruptedException {
        byte[] samples = format == null
                ? output("-i", file.toString(), "-O", "binary")
                : output("-I", format, "-i", file.toString(), "-O", "binary");
        // The rate may be printed ahead of the samples, and analogue values after them.
        String text = new String(samples, StandardCharsets.ISO_8859_1);
        int start = text.startsWith("META") ? text.indexOf('\n') + 1 : 0;
        int end = text.contains("A0: ") ? text.indexOf("A0: ") : samples.length;
        List<Change> changes = new ArrayList<>();
        long last = -1;
        for (int sample = 0; start + (sample + 1) * unit <= end; sample++) {
            long levels = 0;
            for (int i = 0; i < unit; i++) {
                levels |= (samples[start + sample * unit + i] & 0xFFL) << (8 * i);
            }
            levels &= (1L << channels) - 1;
            if (levels != last) {
                changes.add(new Change(Math.round(sample * sampleNs), levels));
                last = levels;
            }
        }
        return changes;
    }

    private static byte[] output(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sigrok-cli"));
        command.addAll(List.of(arguments));
        Programs.need("sigrok-cli");
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] output = process.getInputStream().readAllBytes();
        assertThat(process.waitFor()).as("exit status of %s", command).isZero();
        return output;
    }
}
