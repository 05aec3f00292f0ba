package dev.faceplate.benchmark;

import static dev.faceplate.benchmark.Launches.print;

import dev.faceplate.panel.Rgb;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The time from starting a process to its first coloured pixels, read from an X server's frame buffer, and the CPU that
 * the idle window then uses. The argument is the program to start, bin/faceplate by default.
 */
public final class StartUpBenchmark {
    private static final int RUNS = 5;
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;
    private static final int IDLE_SECONDS = 30;

    private final Path folder = Files.createTempDirectory("faceplate");
    private final Process server = new ProcessBuilder(
                    "Xvfb",
                    "-displayfd",
                    "1",
                    "-noreset",
                    "-screen",
                    "0",
                    WIDTH + "x" + HEIGHT + "x24",
                    "-fbdir",
                    folder.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    private final String display =
            ":" + server.inputReader(StandardCharsets.UTF_8).readLine();
    private final IntBuffer pixels;

    private StartUpBenchmark() throws IOException {
        try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
            int size = 4 * WIDTH * HEIGHT;
            pixels = file.map(FileChannel.MapMode.READ_ONLY, file.size() - size, size)
                    .order(ByteOrder.nativeOrder())
                    .asIntBuffer();
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        StartUpBenchmark benchmark = new StartUpBenchmark();
        try {
            benchmark.run(arguments.length > 0 ? arguments[0] : "bin/faceplate");
        } finally {
            benchmark.server.destroy();
        }
    }

    private void run(String program) throws IOException, InterruptedException {
        // Classes can be shared only from a jar.
        String jar = folder.resolve("empty.jar").toString();
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar,
                        "-C",
                        "target/quick/test-classes",
                        EmptyWindow.class.getName().replace('.', '/') + ".class");
        Path archive = folder.resolve("empty.jsa");
        time(Launches.java(EmptyWindow.class, jar, "-XX:ArchiveClassesAtExit=" + archive), false);
        double[] first = time(List.of(program), true);
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("Empty JavaFX window", Launches.java(EmptyWindow.class, jar));
        commands.put(
                "Empty window, classes shared",
                Launches.java(EmptyWindow.class, jar, "-XX:SharedArchiveFile=" + archive));
        commands.put("Faceplate", List.of(program));
        commands.put("Faceplate, no classes shared", List.of("env", "FACEPLATE_JAVA_OPTS=-Xshare:off", program));
        Map<String, List<double[]>> times = new LinkedHashMap<>();
        for (int run = 0; run < RUNS; run++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                times.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add(time(command.getValue(), command.getKey().startsWith("Faceplate")));
            }
        }
        double empty = median(times.get("Empty JavaFX window"), 0);
        print("%-30s %14s %8s %10s", "median of " + RUNS, "first picture", "ratio", "controls");
        times.forEach((name, runs) -> print(
                "%-30s %11.0f ms %8.2f %7.0f ms", name, median(runs, 0), median(runs, 0) / empty, median(runs, 1)));
        print("%-30s %11.0f ms %8.2f %7.0f ms", "Faceplate, first run of these", first[0], first[0] / empty, first[1]);
        print("Idle: %.2f%% of a core (target: under 2%%)", idlePercent(program));
    }

    /** Milliseconds to the first picture, and to the controls. Every start is a first start, with no settings. */
    private double[] time(List<String> command, boolean hasControls) throws IOException, InterruptedException {
        long startNs = System.nanoTime();
        Process process = start(command);
        double picture = waitForColour(process, startNs, 0, HEIGHT);
        // The Connect button is the only colour in the top right corner.
        double controls = hasControls ? waitForColour(process, startNs, WIDTH - 130, 70) : picture;
        Thread.sleep(hasControls ? 2000 : 200);
        process.destroy();
        process.waitFor();
        while (hasColour(0, HEIGHT)) {
            Thread.sleep(10);
        }
        return new double[] {picture, controls};
    }

    private double idlePercent(String program) throws IOException, InterruptedException {
        Process process = start(List.of(program));
        // The compiler is busy for a while after the start.
        Thread.sleep(IDLE_SECONDS * 1000);
        Duration before = process.info().totalCpuDuration().orElseThrow();
        Thread.sleep(IDLE_SECONDS * 1000);
        Duration used = process.info().totalCpuDuration().orElseThrow().minus(before);
        process.destroy();
        return used.toMillis() / (IDLE_SECONDS * 10.0);
    }

    private Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment()
                .putAll(Map.of(
                        "DISPLAY",
                        display,
                        "XDG_CONFIG_HOME",
                        Files.createTempDirectory(folder, "settings").toString()));
        return builder.start();
    }

    private double waitForColour(Process process, long startNs, int left, int bottom) throws InterruptedException {
        while (!hasColour(left, bottom)) {
            if (!process.isAlive()) {
                throw new IllegalStateException("it ended before it showed anything");
            }
            Thread.sleep(4);
        }
        return (System.nanoTime() - startNs) / 1e6;
    }

    private boolean hasColour(int left, int bottom) {
        for (int y = 0; y < bottom; y += 7) {
            for (int x = left; x < WIDTH; x += 5) {
                Rgb pixel = new Rgb(pixels.get(y * WIDTH + x) & 0xFFFFFF);
                if (Math.abs(pixel.red() - pixel.blue()) > 100 || Math.abs(pixel.red() - pixel.green()) > 100) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double median(List<double[]> runs, int which) {
        return runs.stream().mapToDouble(run -> run[which]).sorted().toArray()[runs.size() / 2];
    }
}
