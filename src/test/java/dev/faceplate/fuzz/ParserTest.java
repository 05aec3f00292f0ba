package dev.faceplate.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ParserTest {
    private static final Path CASES = Path.of("src/test/resources/fuzz");

    static Stream<Arguments> cases() {
        return Stream.of(Parser.values())
                .flatMap(parser -> Stream.of(
                                CASES.resolve(parser.folder()).toFile().list())
                        .sorted()
                        .map(name -> Arguments.of(parser, name)));
    }

    /** A seed that is refused would leave the fuzzer at the door. The other cases each once caused a crash or a hang. */
    @ParameterizedTest
    @MethodSource("cases")
    void seedsAreTakenAndPastCrashesAreSurvived(Parser parser, String name) throws IOException {
        boolean taken =
                parser.takes(Files.readAllBytes(CASES.resolve(parser.folder()).resolve(name)));
        assertThat(taken).isEqualTo(!name.startsWith("refused"));
    }
}
