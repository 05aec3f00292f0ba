package dev.faceplate.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Times {@code faceplate run --behaviour}, as a whole process, on an hour of the microwave counting down. Exits with 1 if
 * that takes 1% of an hour or more. The script's own expectations show that the hour was really simulated.
 */
public final class PrototypeBenchmark {
    private static final int RUNS = 5;
    private static final double HOUR_SECONDS = 3600;
    private static final double REQUIRED_SHARE = 0.01;
    private static final String START =
            "panel microwave\ntap 6\ntap 0\ntap 0\ntap 0\ntap START\nexpect text \"60:00\"\n";
    private static final String HOUR = "wait 30min\nexpect text \"30:00\"\nwait 30min\nexpect text \"End\"\n";

    private PrototypeBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        double start = medianSeconds(START);
        double hour = medianSeconds(START + HOUR);
        double share = hour / HOUR_SECONDS;
        System.out.printf(Locale.ROOT, "Starting the microwave: %.2f s%n", start);
        System.out.printf(
                Locale.ROOT,
                "The same and an hour of cooking: %.2f s, or %.3f%% of an hour, with under %.0f%% required: %s%n",
                hour,
                100 * share,
                100 * REQUIRED_SHARE,
                share < REQUIRED_SHARE ? "met" : "MISSED");
        System.exit(share < REQUIRED_SHARE ? 0 : 1);
    }

    private static double medianSeconds(String script) throws IOException, InterruptedException {
        Path file = Files.writeString(
                Files.createDirectories(Path.of("target", "benchmark")).resolve("microwave.bus"), script);
        double[] seconds = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            long startNs = System.nanoTime();
            Process run = new ProcessBuilder(
                            "bin/faceplate", "run", file.toString(), "--behaviour", "--fail-on", "warning")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            if (run.waitFor() != 0) {
                throw new IllegalStateException("the run failed, so its time means nothing");
            }
            seconds[i] = (System.nanoTime() - startNs) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }
}
