package dev.faceplate.chip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faceplate.Scripts;
import dev.faceplate.bench.Entry;
import dev.faceplate.bench.History;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameMeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            [8F] [00] = Mode: 4 grids × 13 segments; the display goes off
            [44] = Write mode, fixed address
            [C3 01] = Write 01 to GRID2, SEG9 up
            [CA 01 02 03 04 05] = Write 5 bytes to GRID6–GRID7; 1 past the end of RAM dropped
            [44] [C0 01 02] = Write 2 bytes to GRID1, SEG1–8: only the last stays
            [8A 00] = Display on, brightness 3 of 8; 1 extra byte ignored
            [42 00 02 00 00 08] = Read keys: K1/KS10, K2/KS3 down
            [+3bits] = 3 bits and no whole byte: discarded
            chip VK1Q60|[48 09 nack] = Display on, brightness 8 of 8, 7 segments; not acknowledged
            chip VK1Q60|[4F 65] = Read keys: KS5/GRID2 down
            chip VK1Q60|[4A 01] = Not a VK1Q60 command: ignored
            """)
    void theLastFrameIsExplained(String lines, String meaning) {
        History.View history = Scripts.run(lines).snapshot().history();
        assertThat(FrameMeaning.of(((Entry.Traffic) history.get(history.end() - 1)).step()))
                .isEqualTo(meaning);
    }
}
