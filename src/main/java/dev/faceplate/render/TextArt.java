package dev.faceplate.render;

import static java.util.stream.Collectors.joining;

import dev.faceplate.io.Printable;
import dev.faceplate.panel.Attributes;
import dev.faceplate.panel.DigitReadout;
import dev.faceplate.panel.Element;
import dev.faceplate.panel.ElementType;
import dev.faceplate.panel.Lights;
import dev.faceplate.panel.Panel;
import dev.faceplate.panel.Slot;
import java.util.ArrayList;
import java.util.List;

/** A panel drawn in plain characters, for a terminal. */
public final class TextArt {
    private TextArt() {}

    public static String of(Panel panel, Lights lights) {
        List<String> lines = new ArrayList<>(digits(new DigitReadout(panel.all(ElementType.DIGITS)).digits(), lights));
        for (Element matrix : panel.all(ElementType.MATRIX)) {
            for (int row = 1; row <= matrix.get(Attributes.ROWS); row++) {
                StringBuilder line = new StringBuilder();
                for (int column = 1; column <= matrix.get(Attributes.COLUMNS); column++) {
                    line.append(lights.isLit(matrix.wiring().get(Slot.dot(column, row))) ? " #" : " .");
                }
                lines.add(line + " ");
            }
        }
        String lamps = panel.leds().stream()
                .filter(led -> led.element().type().isSingleLed())
                .map(led -> (lights.isLit(led.output()) ? " (*) " : " ( ) ") + Printable.of(led.name(), 40))
                .collect(joining(" "));
        int width = lines.stream().mapToInt(String::length).max().orElse(0);
        StringBuilder art = new StringBuilder();
        if (width > 0) {
            String edge = "+" + "-".repeat(width) + "+\n";
            art.append(edge);
            lines.forEach(line -> art.append('|')
                    .append(line)
                    .append(" ".repeat(width - line.length()))
                    .append("|\n"));
            art.append(edge);
        }
        return art + (lamps.isEmpty() ? "" : lamps + "\n");
    }

    private static List<String> digits(List<DigitReadout.Digit> digits, Lights lights) {
        if (digits.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        // Each letter stands for the segment drawn there.
        for (String row : List.of(" a  ", "fgb:", "edc.")) {
            StringBuilder line = new StringBuilder("  ");
            for (DigitReadout.Digit digit : digits) {
                row.chars().forEach(cell -> {
                    String part = cell == '.' ? Slot.DOT : cell == ':' ? Slot.COLON : Character.toString(cell);
                    char stroke = "adg".indexOf(cell) >= 0 ? '_' : Character.isLetter(cell) ? '|' : (char) cell;
                    line.append(lights.isLit(digit.output(part)) ? stroke : ' ');
                });
            }
            lines.add(line + " ");
        }
        lines.add("");
        return lines;
    }
}
