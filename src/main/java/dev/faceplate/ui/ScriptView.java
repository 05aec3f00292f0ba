package dev.faceplate.ui;

import atlantafx.base.theme.Styles;
import dev.faceplate.io.AtomicFile;
import dev.faceplate.io.InputException;
import dev.faceplate.io.TextLines;
import dev.faceplate.script.Highlight;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The script editor, with the controls that run it. */
final class ScriptView extends VBox {
    private final Workbench workbench;
    private final Dialogs dialogs;
    private final ScriptRunner runner;
    private final CodeEditor editor = new CodeEditor(Highlight::of).forFiles();
    private final Label name = Controls.label("", Styles.TEXT_MUTED);
    private final Label outcome = Controls.paragraph("");
    private @Nullable Path file;
    private String saved = "";

    ScriptView(Workbench workbench, Dialogs dialogs, Consumer<ConsoleModel.Line> print) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        runner = new ScriptRunner(workbench, print);
        Button run = Controls.iconButton(Feather.PLAY, "Run or pause the script (F5)", this::runOrPause);
        Button step = Controls.iconButton(Feather.CORNER_DOWN_RIGHT, "Run one line (F8)", this::step);
        Button stop = Controls.iconButton(Feather.SQUARE, "Stop the script (Shift+F5)", this::stop);
        run.setId("script-run");
        step.setId("script-step");
        editor.setId("script");
        editor.setAccessibleText("Script");
        editor.setPlaceholder(Controls.label("Write console lines here, or open a .bus file.", Styles.TEXT_SUBTLE));
        outcome.setId("script-outcome");

        getChildren()
                .addAll(
                        Controls.bar(
                                run,
                                step,
                                stop,
                                Controls.spacer(),
                                name,
                                Controls.iconButton(Feather.SAVE, "Save the script (Ctrl+S)", this::save)),
                        editor.scrolling(),
                        outcome);
        runner.state().subscribe(state -> {
            Controls.setIcon(run, state == ScriptRunner.State.RUNNING ? Feather.PAUSE : Feather.PLAY);
            stop.setDisable(state == ScriptRunner.State.STOPPED);
            editor.setEditable(state == ScriptRunner.State.STOPPED);
        });
        runner.line().subscribe(line -> editor.mark("current", line.intValue()));
        runner.outcome().subscribe(end -> {
            Controls.setShown(outcome, !end.summary().isEmpty());
            outcome.setText(end.summary());
            outcome.getStyleClass().setAll("label", "outcome", end.failedLine() < 0 ? Styles.SUCCESS : Styles.DANGER);
            editor.mark("failed", end.failedLine());
        });
        editor.plainTextChanges().subscribe(change -> showName());
        showName();
    }

    @Override
    public void requestFocus() {
        editor.requestFocus();
    }

    /** Puts text in the editor as a new, unsaved script, unless the user keeps the one that is there. */
    void startWith(String text) {
        if (mayDiscard()) {
            show(null, text, "");
        }
    }

    void startNew() {
        startWith("");
    }

    boolean open(Path path) {
        return mayDiscard()
                && workbench.attempt(() -> {
                    String text = TextLines.readAll(path, 2);
                    if (text.indexOf('\0') >= 0) {
                        throw new InputException(
                                path.toString(),
                                "this is not a script, a panel, or a capture in a format that Faceplate reads");
                    }
                    workbench.notice().set(null);
                    show(path, text, text);
                });
    }

    void run() {
        prepare();
        runner.resume();
    }

    void runOrPause() {
        switch (runner.state().get()) {
            case STOPPED -> run();
            case RUNNING -> runner.pause();
            case PAUSED -> runner.resume();
        }
    }

    void step() {
        if (runner.state().get() == ScriptRunner.State.STOPPED) {
            prepare();
        }
        runner.step();
    }

    void stop() {
        runner.stop();
    }

    boolean save() {
        return file == null ? saveAs() : saveTo(file);
    }

    boolean saveAs() {
        return dialogs.chooseToSave("Save the script", title())
                .map(this::saveTo)
                .orElse(false);
    }

    boolean mayDiscard() {
        return !isChanged() || dialogs.saveOrDiscard(title(), this::save);
    }

    void close() {
        runner.stop();
    }

    private void prepare() {
        editor.clearMarks();
        runner.prepare(
                editor.getText(),
                file == null ? Path.of("") : file.toAbsolutePath().resolveSibling(""));
    }

    private boolean saveTo(Path path) {
        return workbench.attempt(() -> {
            AtomicFile.write(path, editor.getText());
            file = path;
            saved = editor.getText();
            showName();
        });
    }

    private void show(@Nullable Path path, String text, String onDisk) {
        runner.stop();
        Controls.setShown(outcome, false);
        file = path;
        saved = onDisk;
        editor.load(text);
        showName();
    }

    private boolean isChanged() {
        return editor.getLength() != saved.length() || !editor.getText().equals(saved);
    }

    private String title() {
        return file == null ? "untitled.bus" : String.valueOf(file.getFileName());
    }

    private void showName() {
        name.setText(title() + (isChanged() ? " (edited)" : ""));
    }
}
