package dev.faceplate.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinoutTest {
    @ParameterizedTest
    @CsvSource({
        "VK1628, DIO, 2", "VK1628, VDD, 7 21", "VK1628, GND, 22 25 28", "VK1628, SEG10, 17", "VK1628, GRID7, 18",
        "VK1628, SEG14, 20", "VK1628, GRID1, 27", "VK1668, STB, 3", "VK1S68C, SEG1, 7", "VK1Q68D, GRID3, 21",
        "VK1Q68D, GRID2, 23", "VK1Q60, DIO, 3", "VK1Q60, GRID2, 5", "VK1Q60, SEG7, 15", "VK1Q60, SEG8, 16"
    })
    void matchesThePinTableOfTheDatasheet(String part, String signal, String pins) {
        Pinout pinout = Part.named(part).flatMap(Pinout::of).orElseThrow();

        assertThat(pinout.numbers(signal).stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .isEqualTo(pins);
    }

    @Test
    void hasAsManyPinsAsThePackage() {
        Part.ALL.forEach(part -> Pinout.of(part)
                .ifPresent(pinout -> assertThat(part.packageName())
                        .endsWith("" + pinout.pins().size())));
    }

    @Test
    void isAbsentWhereThereIsNoDatasheet() {
        assertThat(Part.named("VK1624").flatMap(Pinout::of)).isEmpty();
    }
}
