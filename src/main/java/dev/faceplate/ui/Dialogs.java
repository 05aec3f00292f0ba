package dev.faceplate.ui;

import dev.faceplate.panel.PanelFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The questions that the window asks. */
public final class Dialogs {
    private final Stage stage;
    private final Settings settings;

    Dialogs(Stage stage, Settings settings) {
        this.stage = stage;
        this.settings = settings;
    }

    /** The patterns are such as {@code *.bus}. */
    public Optional<Path> chooseToOpen(String title, String description, String... patterns) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(description, patterns),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return chosen(chooser.showOpenDialog(stage));
    }

    public Optional<Path> chooseToSave(String title, String suggestedName) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName);
        return chosen(chooser.showSaveDialog(stage)).flatMap(typed -> {
            Path file = withEnding(typed, suggestedName);
            // The chooser asked about the name as it was typed.
            boolean taken = !file.equals(typed) && Files.exists(file);
            return taken && !confirm("Replace " + file.getFileName() + "?", "It is already in that folder.")
                    ? Optional.empty()
                    : Optional.of(file);
        });
    }

    /** GTK adds no ending, and a file without one is hidden when it is to be opened. */
    static Path withEnding(Path typed, String suggestedName) {
        String name = String.valueOf(typed.getFileName());
        String ending = suggestedName.endsWith(PanelFile.EXTENSION)
                ? PanelFile.EXTENSION
                : suggestedName.replaceFirst("(?s).*\\.", ".");
        return name.matches("(?is).*\\.[a-z]{1,4}")
                ? typed
                : typed.resolveSibling(name.replaceFirst("(?i)\\.panel$", "") + ending);
    }

    /** Asks about unsaved work. Returns whether it is now safe to go on: it was saved, or given up. */
    public boolean saveOrDiscard(String what, BooleanSupplier save) {
        ButtonType keep = new ButtonType("_Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("_Don't save", ButtonBar.ButtonData.NO);
        Alert alert = alert(
                Alert.AlertType.CONFIRMATION,
                "Save the changes to " + what + "?",
                "They are lost otherwise.",
                keep,
                discard,
                ButtonType.CANCEL);
        ButtonType answer = alert.showAndWait().orElse(ButtonType.CANCEL);
        return answer.equals(discard) || (answer.equals(keep) && save.getAsBoolean());
    }

    public boolean confirm(String question, String consequence) {
        return alert(Alert.AlertType.CONFIRMATION, question, consequence, ButtonType.OK, ButtonType.CANCEL)
                .showAndWait()
                .equals(Optional.of(ButtonType.OK));
    }

    public Alert alert(Alert.AlertType type, String heading, String text, ButtonType... buttons) {
        return alert(stage, type, heading, text, buttons);
    }

    static Alert alert(Stage owner, Alert.AlertType type, String heading, String text, ButtonType... buttons) {
        Alert alert = new Alert(type, text, buttons);
        // A dialog takes its stylesheets from its owner.
        alert.initOwner(owner);
        alert.setTitle("Faceplate");
        alert.setHeaderText(heading);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(settings.path("folder")
                .filter(Files::isDirectory)
                .orElse(Path.of("").toAbsolutePath())
                .toFile());
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        Optional<Path> path = Optional.ofNullable(file).map(File::toPath);
        path.ifPresent(picked -> settings.put("folder", picked.toAbsolutePath().resolveSibling("")));
        return path;
    }
}
