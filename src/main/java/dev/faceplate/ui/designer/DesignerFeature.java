package dev.faceplate.ui.designer;

import dev.faceplate.panel.PanelFile;
import dev.faceplate.ui.Controls;
import dev.faceplate.ui.Shell;
import dev.faceplate.ui.Workbench;

/** Adds the panel designer to the window. */
public final class DesignerFeature {
    private DesignerFeature() {}

    public static void install(Shell shell) {
        Workbench workbench = shell.workbench();
        shell.menu("Panel")
                .getItems()
                .add(Controls.item(
                        "Save Panel _As…",
                        "",
                        () -> shell.dialogs()
                                .chooseToSave("Save the panel", "my" + PanelFile.EXTENSION)
                                .ifPresent(file -> workbench.attempt(() -> {
                                    PanelFile.write(file, workbench.live().get().panel());
                                    shell.open(file);
                                }))));
    }
}
