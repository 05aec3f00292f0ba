package dev.faceplate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faceplate.cli.Cli;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Turkish changes what I becomes in lower case, German has a decimal comma, and Egypt has other digits. */
class LocaleTest {
    private final Locale usual = Locale.getDefault();

    @AfterEach
    void restore() {
        Locale.setDefault(usual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void everyKindOfFileReadsAndWritesTheSame(String tag) {
        List<Cli> plain = everything();
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(everything()).isEqualTo(plain).allMatch(result -> result.status() == 0);
    }

    private static List<Cli> everything() {
        return List.of(
                Cli.withInput(
                        "CHIP aip1628\nWAIT 1.5MIN\nTEXT \"Hi\"\nEXPECT DISPLAY ON WITHIN 1MS\nexpect led grid1/seg2 on",
                        "run",
                        "-",
                        "--frames",
                        "--changes",
                        "--fail-on",
                        "WARNING"),
                Cli.run("run", "src/test/resources/format-1/acceptance.bus", "--behaviour", "--json"),
                Cli.run("run", "src/test/resources/format-1/recording.bus", "--frames"),
                Cli.run(
                        "run",
                        "src/test/resources/recordings/fd628_openvfd.vcd",
                        "--signals",
                        "STB=stb,CLK=clk,DIO=dio"),
                Cli.run("run", "src/test/resources/fuzz/csv/seed-levels", "--json"),
                Cli.run("chips"));
    }
}
