package dev.faceplate.ui.prototype;

import dev.faceplate.ui.Controls;
import dev.faceplate.ui.Shell;

/** Adds presentation mode to the window. */
public final class PrototypeFeature {
    private PrototypeFeature() {}

    public static void install(Shell shell) {
        shell.menu("View")
                .getItems()
                .add(Controls.item(
                        "F_ull Screen",
                        "F11",
                        () -> shell.stage().setFullScreen(!shell.stage().isFullScreen())));
    }
}
