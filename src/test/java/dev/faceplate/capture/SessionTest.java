package dev.faceplate.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faceplate.bus.Timing;
import dev.faceplate.capture.Exports.Packing;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The zipped sessions of sigrok and DSView. */
class SessionTest extends FileTestBase {
    private static final int WHOLE = 1 << 20;

    private final Scene scene = Scene.threeWire();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 8})
    void sigrokSamplesMayHaveAnySize(int unit) throws IOException {
        assertStandardTraffic(zipped(Exports.sigrok(scene, unit, WHOLE)));
    }

    @ParameterizedTest
    @EnumSource
    void partsAreJoinedInNumericOrderHoweverTheyArePacked(Packing packing) throws IOException {
        assertStandardTraffic(file(Exports.zip(new TreeMap<>(Exports.sigrok(scene, 2, 77)), packing)));
    }

    @Test
    void sigrokVersion1HasOnePartAndSpacesInItsMetadata() throws IOException {
        Map<String, byte[]> parts = edited(Exports.sigrok(scene, 1, WHOLE), "metadata", "=", " = ");
        parts.put("logic-1", parts.remove("logic-1-1"));

        assertStandardTraffic(zipped(parts));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4MHz", "4 mHz", "4000 kHz", "0.004 GHz", "4000000", "4000000 Hz"})
    void theRateMayBeSpeltAsAnyVersionSpeltIt(String rate) throws IOException {
        assertStandardTraffic(zipped(edited(Exports.sigrok(scene, 1, WHOLE), "metadata", "4 MHz", rate)));
    }

    @Test
    void withNoRateTheBytesStandButTimingIsNotChecked() throws IOException {
        Played played =
                Played.from(zipped(edited(Exports.sigrok(scene, 1, WHOLE), "metadata", "samplerate=4 MHz", "")));

        assertThat(played.bytes()).isEqualTo(Scene.THREE_WIRE);
        assertThat(played.frames().get(0).timing().resolutionNs()).isEqualTo(Timing.NONE);
        assertThat(played.notices()).singleElement().asString().contains("no sample rate");
    }

    @Test
    void edgesAreExactAcrossTheBlocksOfALongSession() throws IOException {
        scene.pwm("D1", 1750, 250, 70_000_000);
        Edges expected = Edges.of(file(Exports.vcd(scene)));

        assertThat(Edges.of(zipped(Exports.sigrok(scene, 3, 50_001)))).isEqualTo(expected);
        assertThat(Edges.of(zipped(Exports.dsView(scene, 10_000)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, WHOLE})
    void dsViewChannelsAreJoinedFromTheirBlocks(int bytesPerBlock) throws IOException {
        assertStandardTraffic(zipped(Exports.dsView(scene, bytesPerBlock)));
    }

    @ParameterizedTest
    @EnumSource
    void aSigrokSessionCutShortGivesWhatItHolds(Packing packing) throws IOException {
        Played played = Played.from(cutInside("logic-1-5", Exports.zip(Exports.sigrok(scene, 1, 400), packing)));

        assertThat(played.bytes())
                .startsWith("03", "40", "C0 06 00 5B 00", "8F")
                .doesNotContain("42 00 02 00 00 00");
        assertThat(played.notices()).contains(CUT_SHORT);
    }

    @Test
    void aDsViewSessionCutShortGivesWhatAllItsLinesHold() throws IOException {
        Path cut = cutInside("L-7/4", Exports.zip(Exports.dsView(scene, 50), Packing.SIZED));

        Played played = Played.from(cut);

        assertThat(played.bytes())
                .startsWith("03", "40", "C0 06 00 5B 00", "8F")
                .doesNotContain("42 00 02 00 00 00");
        assertThat(played.notices()).contains(CUT_SHORT);
    }

    @Test
    void damagedSamplesAreReportedWithTheirPart() throws IOException {
        byte[] zip = Exports.zip(Exports.sigrok(scene, 1, 400), Packing.STORED);
        zip[new String(zip, ISO_8859_1).indexOf("logic-1-2") + 50] ^= 1;

        assertRefused(file(zip)).hasMessageStartingWith("capture, logic-1-2: this part of the archive is damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"logic-1-2", "metadata"})
    void aMissingPartIsNamed(String part) throws IOException {
        Map<String, byte[]> parts = Exports.sigrok(scene, 1, 400);
        parts.remove(part);

        assertRefused(zipped(parts))
                .hasMessageStartingWith("capture, " + part + ":")
                .hasMessageContaining("missing");
    }

    @ParameterizedTest
    @CsvSource({
        "unitsize=1,unitsize=0,limit is 1 to 8",
        "unitsize=1,unitsize=x,should be a number",
        "4 MHz,fast,not a sample rate"
    })
    void badMetadataGetsItsCause(String good, String bad, String cause) throws IOException {
        assertRefused(zipped(edited(Exports.sigrok(scene, 1, WHOLE), "metadata", good, bad)))
                .hasMessageStartingWith("capture, metadata:")
                .hasMessageContaining(cause);
    }

    @Test
    void anOscilloscopeSessionIsSaidToBeOne() throws IOException {
        assertRefused(zipped(edited(Exports.dsView(scene, WHOLE), "header", "mode = 0", "mode = 1")))
                .hasMessageContaining("oscilloscope");
    }

    @Test
    void metadataPastTheLimitIsRefused() throws IOException {
        assertRefused(zipped(Map.of("metadata", new byte[3 << 20]))).hasMessageContaining("limit of 1 MiB");
    }

    @Test
    void anArchiveThatWouldExpandPastTheLimitIsRefusedUnread() throws IOException {
        assertRefused(withStatedSizes(0xF000_0000)).hasMessageContaining("limit of 64 GiB");
    }

    @Test
    void aPartCannotExpandPastItsStatedSize() throws IOException {
        assertRefused(withStatedSizes(10)).hasMessageContaining("more than its stated size");
    }

    @Test
    void saleaesOwnArchiveGetsAdviceAndAnyOtherIsNoCapture() throws IOException {
        assertRefused(zipped(Map.of("meta.json", new byte[1], "digital-0.bin", new byte[1])))
                .hasMessageContaining("export the raw data");
        assertThat(Capture.recognises(zipped(Map.of("word/document.xml", new byte[1]))))
                .isFalse();
    }

    private Path withStatedSizes(int size) throws IOException {
        byte[] zip = Exports.zip(Exports.sigrok(scene, 1, 50), Packing.SIZED);
        String text = new String(zip, ISO_8859_1);
        for (int part = 1; part <= 20; part++) {
            ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(text.indexOf("logic-1-" + part) - 8, size);
        }
        return file(zip);
    }

    private Path cutInside(String part, byte[] zip) {
        return file(Arrays.copyOf(zip, new String(zip, ISO_8859_1).indexOf(part) + part.length() + 3));
    }

    private Path zipped(Map<String, byte[]> parts) throws IOException {
        return file(Exports.zip(parts, Packing.SIZED));
    }

    private static Map<String, byte[]> edited(Map<String, byte[]> parts, String part, String from, String to) {
        parts.put(part, new String(parts.get(part), UTF_8).replace(from, to).getBytes(UTF_8));
        return parts;
    }
}
