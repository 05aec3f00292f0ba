package dev.faceplate.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextLinesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "GBK, false"
    })
    void everyEncodingAndLineEndingReadsTheSame(String charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + "tap 开始\r\n\r[40]\nend").getBytes(Charset.forName(charset));
        assertThat(lines(bytes)).containsExactly("tap 开始", "", "[40]", "end");
    }

    @Test
    void westernTextIsNotTakenForChinese() {
        assertThat(lines("text “21°C”".getBytes(Charset.forName("windows-1252"))))
                .containsExactly("text “21°C”");
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, tap 停止",
        "GBK, tap 时",
        "GBK, tap 一",
        "UTF-8, 21°C ± 5 µs",
        "UTF-8, tap Старт",
        "UTF-8, tap Ισχύς",
        "UTF-8, tap התחל",
        "UTF-8, tap Başlat"
    })
    void gbkThatHappensToBeValidUtf8IsToldFromRealUtf8(String charset, String line) {
        assertThat(lines(line.getBytes(Charset.forName(charset)))).containsExactly(line);
    }

    @Test
    void aStrayByteDoesNotGarbleTheRestOfUtf8() {
        byte[] bytes = "tap 开始键 #?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xB0;
        assertThat(lines(bytes)).singleElement().asString().startsWith("tap 开始键 #");
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThatThrownBy(() -> lines("x".repeat(2 << 20).getBytes(StandardCharsets.UTF_8)))
                .hasMessage("f:1: the line is longer than the limit of 1 MB");
    }

    private static List<String> lines(byte[] bytes) {
        return Stream.generate(new TextLines("f", new ByteArrayInputStream(bytes))::next)
                .takeWhile(Objects::nonNull)
                .toList();
    }
}
