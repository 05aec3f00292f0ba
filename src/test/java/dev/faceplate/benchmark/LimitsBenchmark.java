package dev.faceplate.benchmark;

import static dev.faceplate.benchmark.Launches.print;
import static java.util.stream.Collectors.joining;

import dev.faceplate.cli.Cli;
import dev.faceplate.io.Durations;
import dev.faceplate.io.Printable;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** In a 256 MB heap: each kind of input at a usual size, at ten times that, and past its limit. */
public final class LimitsBenchmark {
    private final Path folder = Files.createTempDirectory("faceplate");

    private LimitsBenchmark() throws IOException {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Launches.requireHeap(256, LimitsBenchmark.class, arguments);
        LimitsBenchmark benchmark = new LimitsBenchmark();
        benchmark.scale(
                "script, 20,000 lines", 20_000, n -> "[40] [C0 3F 00 06 00] [8F] [42 r5]\n".repeat(n), "run FILE");
        benchmark.scale("panel, 200 elements", 200, LimitsBenchmark::panel, "export svg --panel FILE --out OUT");
        benchmark.scale("device tree, 1,000 nodes", 1000, LimitsBenchmark::deviceTree, "import FILE --out OUT");
        benchmark.scale(
                "CSV, 100,000 rows", 100_000, LimitsBenchmark::csv, "run FILE --signals stb=STB,clk=CLK,dio=DIO");
        benchmark.refuse("script line", "x".repeat(40 << 20), "run FILE");
        benchmark.refuse("frame", "[C0" + " 00".repeat(300_000) + "]", "run FILE");
        benchmark.refuse("panel file", "{" + " ".repeat(40 << 20), "export svg --panel FILE --out OUT");
        benchmark.refuse(
                "panel values", "{\"elements\":[" + "0,".repeat(4_000_000), "export svg --panel FILE --out OUT");
        benchmark.refuse("panel nesting", "{\"a\":".repeat(100_000), "export svg --panel FILE --out OUT");
        benchmark.refuse("panel elements", panel(50_000), "export svg --panel FILE --out OUT");
        benchmark.refuse("picture size", "[8F]", "run FILE --png OUT --scale 100");
        benchmark.refuse("device tree nesting", "/ {" + "a {".repeat(100_000), "import FILE --out OUT");
        benchmark.refuse("VCD word", "$timescale 1ns $end $var wire 1 ! " + "x".repeat(40 << 20), "run FILE");
        benchmark.refuse(
                "VCD signals",
                "$timescale 1ns $end\n"
                        + IntStream.range(0, 500_000)
                                .mapToObj(n -> "$var wire 1 c" + n + " s" + n + " $end\n")
                                .collect(joining()),
                "run FILE");
        benchmark.refuse("CSV line", "Time [s],A,B\n0,1,1\n1," + "1".repeat(40 << 20), "run FILE");
    }

    private void scale(String name, int usual, IntFunction<String> input, String command) throws IOException {
        run(input.apply(usual), command);
        Measured small = run(input.apply(usual), command);
        Measured large = run(input.apply(10 * usual), command);
        print(
                "%-26s exit %d: %5.0f ms; ten times that: %5.0f ms (%.1f times), peak heap %3.0f MB",
                name, large.result.status(), small.ms, large.ms, large.ms / small.ms, large.heapMegabytes);
    }

    private void refuse(String name, String input, String command) throws IOException {
        Measured measured = run(input, command);
        print(
                "%-26s exit %d: %5.0f ms: %s",
                name,
                measured.result.status(),
                measured.ms,
                Printable.of(measured.result.err().replace(folder + "/", "").strip(), 140));
    }

    private record Measured(Cli result, double ms, double heapMegabytes) {}

    private Measured run(String input, String command) throws IOException {
        String file = Files.writeString(folder.resolve("input"), input).toString();
        String[] arguments = Stream.of(command.split(" "))
                .map(word -> word.equals("FILE")
                        ? file
                        : word.equals("OUT") ? folder.resolve("output").toString() : word)
                .toArray(String[]::new);
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        System.gc();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        long startNs = System.nanoTime();
        Cli result = Cli.run(arguments);
        return new Measured(
                result,
                (System.nanoTime() - startNs) / 1e6,
                pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() / 1048576.0);
    }

    private static String panel(int elements) {
        return IntStream.range(0, elements)
                .mapToObj(n -> "{\"type\":\"led\",\"x\":" + n % 100 + ",\"y\":" + n / 100
                        + ",\"width\":1,\"height\":1,\"wiring\":\"GRID1/SEG1\"}")
                .collect(joining(",", "{\"format\":1,\"width\":100,\"height\":100,\"elements\":[", "]}"));
    }

    private static String deviceTree(int nodes) {
        return IntStream.range(0, nodes)
                .mapToObj(n -> "other@" + n + " { reg = <" + n + ">; status = \"okay\"; };\n")
                .collect(joining("", "/ {\n", """
                display { compatible = "titanmec,tm1628";
                digits { digit@0 { reg = <0>; segments = <0 0>, <0 1>, <0 2>, <0 3>, <0 4>, <0 5>, <0 6>; }; }; }; };
                """));
    }

    private static String csv(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(
                        n -> Durations.seconds(n * 2000L, 9) + "," + (n % 18 == 0 ? 1 : 0) + "," + (n + 1) % 2 + ",1\n")
                .collect(joining("", "Time [s],STB,CLK,DIO\n", ""));
    }
}
