package dev.faceplate.ui;

import static java.util.stream.Collectors.joining;

import dev.faceplate.bench.Entry;
import dev.faceplate.bench.History;
import dev.faceplate.bus.Frame;
import dev.faceplate.bus.Hex;
import dev.faceplate.chip.FrameMeaning;
import dev.faceplate.io.Durations;
import dev.faceplate.io.Printable;
import javafx.css.PseudoClass;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** One row of the frame log: number, time, bytes and meaning. */
final class LogCell extends ListCell<LogRows.Row> {
    private static final PseudoClass FLAGGED = PseudoClass.getPseudoClass("flagged");
    private static final PseudoClass ASIDE = PseudoClass.getPseudoClass("aside");
    private static final double CHARACTER = 7.2;

    private final LogRows rows;
    private final Text number = text("number");
    private final Text time = text("time");
    private final Text bytes = text("bytes");
    private final Text meaning = text("meaning");
    private String allBytes = "";
    private String wholeMeaning = "";

    LogCell(LogRows rows) {
        this.rows = rows;
        // Plain text nodes in fixed columns cost far less to lay out than labels, which matters in a flood.
        setGraphic(new Pane(number, time, bytes, meaning));
        setPrefWidth(0);
        widthProperty().subscribe(this::place);
        setOnMouseEntered(event -> setTooltip(
                isEmpty()
                        ? null
                        : new Tooltip(Printable.of(allBytes, 200) + (allBytes.isEmpty() ? "" : "\n") + wholeMeaning)));
    }

    @Override
    protected void updateItem(LogRows.@Nullable Row row, boolean empty) {
        super.updateItem(row, empty);
        getGraphic().setVisible(row != null);
        History.View history = rows.history();
        if (row == null || row.last() < history.first() || row.last() >= history.end()) {
            return;
        }
        Entry entry = history.get(Math.max(row.first(), history.first()));
        if (row.count() > 1) {
            allBytes = rows.entries(row)
                    .limit(16)
                    .mapToObj(index ->
                            brief(((Entry.Traffic) history.get(index)).step().frame()))
                    .distinct()
                    .collect(joining(" "));
            wholeMeaning = Printable.count(row.count(), "repeat") + ", up to frame "
                    + history.get(row.last()).number();
        } else if (entry instanceof Entry.Traffic traffic) {
            allBytes = traffic.step().frame().toString();
            wholeMeaning = FrameMeaning.of(traffic.step());
        } else {
            allBytes = "";
            wholeMeaning = ((Entry.Note) entry).text();
        }
        boolean isFrame =
                entry instanceof Entry.Traffic traffic && traffic.step().frame().length() > 0;
        number.setText(isFrame ? Long.toString(entry.number()) : "");
        time.setText(Durations.seconds(entry.timeNs(), entry.timeNs() < 1000 * Durations.SECOND ? 6 : 4));
        pseudoClassStateChanged(
                FLAGGED, entry instanceof Entry.Traffic traffic ? traffic.flagged() : ((Entry.Note) entry).loss());
        pseudoClassStateChanged(ASIDE, row.count() > 1 || entry instanceof Entry.Note);
        setAccessibleText(number.getText() + " " + allBytes + " " + wholeMeaning);
        place();
    }

    private void place() {
        double numberEnd =
                CHARACTER * Math.max(4, Long.toString(rows.history().end()).length());
        double timeEnd = numberEnd + 11.5 * CHARACTER;
        double bytesStart = timeEnd + 12;
        int room = (int) Math.max(11, Math.min(45, (getWidth() - bytesStart - 240) / CHARACTER));
        double meaningStart = allBytes.isEmpty() ? bytesStart : bytesStart + room * CHARACTER + 12;
        number.setX(numberEnd - CHARACTER * number.getText().length());
        time.setX(timeEnd - CHARACTER * time.getText().length());
        bytes.setX(bytesStart);
        bytes.setText(allBytes.length() > room ? allBytes.substring(0, (room - 1) / 3 * 3) + "…" : allBytes);
        meaning.setX(meaningStart);
        meaning.setText(Printable.of(wholeMeaning, (int) Math.max(4, (getWidth() - meaningStart - 16) / 6.3)));
    }

    private static String brief(Frame frame) {
        return frame.length() <= 1 ? "[" + frame + "]" : "[" + Hex.of(frame.get(0)) + " +" + (frame.length() - 1) + "]";
    }

    private static Text text(String styleClass) {
        Text text = new Text();
        text.getStyleClass().add(styleClass);
        text.setManaged(false);
        text.setY(15);
        return text;
    }
}
