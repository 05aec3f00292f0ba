package dev.faceplate.ui.prototype;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JavaScriptColoursTest {
    @Test
    void wordsInStringsAndCommentsAreNotTakenForCode() {
        String line = "if (iffy) panel.text('it\\'s // if', \"open // beep()";

        assertThat(JavaScriptColours.of(line))
                .extracting(span -> span.role() + " " + line.substring(span.start(), span.end()))
                .containsExactly(
                        "KEYWORD if", "COMMAND panel.text", "STRING 'it\\'s // if'", "STRING \"open // beep()");
    }
}
