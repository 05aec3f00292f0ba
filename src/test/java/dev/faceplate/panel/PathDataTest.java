package dev.faceplate.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import dev.faceplate.io.InputException;
import java.awt.Shape;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathDataTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "M2 2 20 2 20 20z m1 12 h5 v6 H1 V15",
                "M2,10c2-9 8-9 10 0s8 9 9-1L1.2e1 22z",
                "M2 12q5-12 10 0t9 0v9z",
                "M8 8a7 4 30 0 1 9 6z",
                "M8 8a7 4 30 1 1 6 6z",
                "M12 8a7 4 -50 1 0 3 6z",
                "M8 8a9 9 0 009 6z",
                "M4 12a1 1 0 0 1 16 0z"
            })
    void fillsWhatAnSvgLibraryFills(String data) {
        Shape ours = PathData.parse(PathData.format(PathData.parse(data)));
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' width='24' height='24'><path d='" + data + "'/></svg>";
        Shape theirs = new SVGLoader()
                .load(
                        new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)),
                        null,
                        LoaderContext.createDefault())
                .computeShape();

        assertThat(IntStream.range(0, 10_000).filter(i -> covers(ours, i)).count())
                .isGreaterThan(100);
        assertThat(IntStream.range(0, 10_000)
                        .filter(i -> covers(ours, i) != covers(theirs, i))
                        .count())
                .isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"L1 2", "5", "M1", "M1 2z 3", "M1 2X", "M1 2a1 1 0 2 0 3 3", "M1e99 0", "<svg/>"})
    void refusesWhatIsNoPath(String data) {
        assertThatThrownBy(() -> PathData.parse(data))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at character");
    }

    private static boolean covers(Shape shape, int point) {
        int row = point / 100;
        return shape.contains(point % 100 * 0.24 + 0.013, row * 0.24 + 0.017);
    }
}
