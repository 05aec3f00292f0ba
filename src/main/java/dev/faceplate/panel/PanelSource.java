package dev.faceplate.panel;

import dev.faceplate.chip.Mode;
import dev.faceplate.chip.Part;

/** Where the bench gets its panel: a fixed one, or a built-in one that is made to suit the chip. */
public sealed interface PanelSource permits Panel, BuiltInPanel {
    Panel panelFor(Part part, Mode mode);
}
