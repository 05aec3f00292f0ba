package dev.faceplate.ui.designer;

import dev.faceplate.ui.Dialogs;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.jspecify.annotations.Nullable;

/** What the user is asked when a panel's file and its edits have parted. */
record FileQuestions(Dialogs dialogs) {
    /** It does not wait. Closing the question runs neither action. */
    void offerRecovery(@Nullable Path file, Runnable onRecover, Runnable onDiscard) {
        ButtonType recover = new ButtonType("_Recover", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("_Discard", ButtonBar.ButtonData.NO);
        Alert alert = dialogs.alert(
                Alert.AlertType.CONFIRMATION,
                "Recover the unsaved panel?",
                "Faceplate stopped while " + (file == null ? "a new panel" : file) + " had unsaved changes.",
                recover,
                discard,
                new ButtonType("_Later", ButtonBar.ButtonData.CANCEL_CLOSE));
        alert.setOnHidden(event -> {
            if (recover.equals(alert.getResult())) {
                onRecover.run();
            } else if (discard.equals(alert.getResult())) {
                onDiscard.run();
            }
        });
        alert.show();
    }

    boolean agreesToReload(Path changed) {
        ButtonType reload = new ButtonType("_Reload", ButtonBar.ButtonData.YES);
        return dialogs.alert(
                        Alert.AlertType.CONFIRMATION,
                        changed.getFileName() + " was changed outside",
                        "You have unsaved changes too. If you reload, Undo brings them back. If you keep them, saving replaces the other version.",
                        reload,
                        new ButtonType("_Keep mine", ButtonBar.ButtonData.CANCEL_CLOSE))
                .showAndWait()
                .equals(Optional.of(reload));
    }
}
