package dev.faceplate.capture;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.faceplate.bus.Interval;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecordingsTest extends FileTestBase {
    private static final Map<String, Interval> INTERVALS = Map.of(
            "clkHigh", Interval.CLOCK_HIGH,
            "clkLow", Interval.CLOCK_LOW,
            "clkPeriod", Interval.CLOCK_PERIOD,
            "clkToStb", Interval.CLOCK_TO_STROBE,
            "hold", Interval.HOLD,
            "setup", Interval.SETUP,
            "stbHigh", Interval.STROBE_HIGH,
            "twait", Interval.READ_WAIT);

    static List<Path> recordings() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/recordings"))) {
            return files.filter(file -> file.toString().endsWith(".vcd"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void givesTheFramesThatSigrokFound(Path recording) throws IOException {
        assertThat(Played.from(recording).bytes()).isEqualTo(expectedFrames(recording));
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void measuresTheShortestTimesThatTheRigNoted(Path recording) throws IOException {
        Played played = Played.from(recording);

        Map<String, Integer> noted = new HashMap<>();
        expected(recording).get("minTimingNs").forEachEntry((name, ns) -> noted.put(name, ns.asInt()));
        if (recording.endsWith("fd650_openvfd.vcd")) {
            // The rig also timed its own replies, which come 30 ns after the clock. Only the master's bits count.
            noted.merge("setup", 30, Integer::sum);
        }

        assertThat(noted)
                .isNotEmpty()
                .allSatisfy((name, ns) -> assertThat(played.frames().stream()
                                .mapToInt(frame -> frame.timing().shortestNs(INTERVALS.get(name)))
                                .min())
                        .as(name)
                        .hasValue(ns));
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void isRecognisedByBehaviourAloneAfterCoarseSampling(Path recording) throws IOException {
        // As coarse as still shows every clock pulse, and on two wires every STOP. Data often shares a clock's sample.
        JsonNode shortest = expected(recording).get("minTimingNs");
        long sampleNs = Stream.of("clkHigh", "clkLow", "stbHigh")
                        .mapToLong(name -> shortest.path(name).asLong(Long.MAX_VALUE))
                        .min()
                        .orElseThrow()
                / (shortest.has("stbHigh") ? 1 : 2);
        String sampled = Pattern.compile("(?m)^#(\\d+)")
                .matcher(Files.readString(recording).replaceAll("\\b(STB|CLK|DIO|DAT)\\b", "probe"))
                .replaceAll(time -> "#" + (Long.parseLong(time.group(1)) + sampleNs - 1) / sampleNs * sampleNs);

        Played played = Played.from(file(recording.getFileName().toString(), sampled.getBytes(StandardCharsets.UTF_8)));

        assertThat(played.bytes()).isEqualTo(expectedFrames(recording));
        assertThat(played.frames()).allMatch(frame -> frame.timing().resolutionNs() >= sampleNs);
    }

    private static List<String> expectedFrames(Path recording) throws IOException {
        return expected(recording)
                .get("frames")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private static JsonNode expected(Path recording) throws IOException {
        return new ObjectMapper()
                .readTree(Path.of(recording.toString().replace(".vcd", ".expected.json"))
                        .toFile());
    }
}
