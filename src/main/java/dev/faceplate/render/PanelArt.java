package dev.faceplate.render;

import dev.faceplate.panel.Attributes;
import dev.faceplate.panel.Box;
import dev.faceplate.panel.Element;
import dev.faceplate.panel.ElementType;
import dev.faceplate.panel.Lights;
import dev.faceplate.panel.Panel;
import dev.faceplate.panel.Rgb;
import dev.faceplate.panel.SideFile;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;

/** How a whole panel looks. */
public final class PanelArt {
    private PanelArt() {}

    /** Everything, in the order it is drawn. */
    public static List<Mark> of(Panel panel, Lights lights, long keysDown, long keysSeen) {
        List<Mark> marks = new ArrayList<>(face(panel));
        for (Element element : panel.elements()) {
            marks.addAll(
                    element.type() == ElementType.KEY
                            ? KeyArt.of(element, KeyArt.Look.of(element.key(), keysDown, keysSeen))
                            : fixed(element));
            List<LedArt> leds = LedArt.of(element);
            leds.forEach(art -> marks.add(art.unlit()));
            leds.stream()
                    .filter(art -> lights.isLit(art.led().output()))
                    .forEach(art -> marks.addAll(art.lit(lights.level())));
        }
        return marks;
    }

    public static List<Mark> face(Panel panel) {
        Box box = panel.box();
        Rgb color = panel.get(Attributes.FACE_COLOR);
        double radius = panel.get(Attributes.RADIUS);
        double edge = Math.min(0.4, box.shorterSide() / 100);
        return List.of(
                Mark.Fill.shaded(
                        Shapes.rounded(box, radius), color.toward(Rgb.WHITE, 0.24), color.toward(Rgb.BLACK, 0.45)),
                Mark.Fill.shaded(
                        Shapes.rounded(box.grown(-edge), radius - edge),
                        color.toward(Rgb.WHITE, 0.045),
                        color.toward(Rgb.BLACK, color.isLight() ? 0.07 : 0.2)));
    }

    /** What an element shows that is neither an LED nor a key. */
    public static List<Mark> fixed(Element element) {
        Box box = element.box();
        return switch (element.type()) {
            case LABEL ->
                Legend.of(element)
                        .beside(
                                box,
                                List.of("left", "center", "right").indexOf(element.get(Attributes.ALIGN)) / 2.0,
                                box.height(),
                                element.get(Attributes.BOLD),
                                Ink.solid(element.get(Attributes.INK)));
            case SHAPE ->
                List.of(Mark.Fill.flat(
                        shape(element), new Ink(element.get(Attributes.INK), element.get(Attributes.OPACITY))));
            case IMAGE -> artwork(element);
            case WINDOW -> {
                Rgb tint = element.get(Attributes.TINT);
                double radius = element.get(Attributes.RADIUS);
                yield List.of(
                        new Mark.Fill(
                                Shapes.rounded(box.grown(0.4), radius + 0.4),
                                new Ink(Rgb.BLACK, 0.6),
                                new Ink(Rgb.WHITE, 0.16),
                                0),
                        Mark.Fill.shaded(
                                Shapes.rounded(box, radius),
                                tint.toward(Rgb.WHITE, 0.03),
                                tint.toward(Rgb.BLACK, 0.35)));
            }
            default -> List.of();
        };
    }

    private static Shape shape(Element element) {
        double line = Math.min(element.get(Attributes.LINE_WIDTH), element.box().shorterSide() / 2);
        Box box = element.box().grown(-line / 2);
        Shape shape;
        if (!element.get(Attributes.PATH).isEmpty()) {
            shape = IconShapes.path(element.get(Attributes.PATH), box);
        } else if (element.get(Attributes.OUTLINE).equals("ellipse")) {
            shape = Shapes.ellipse(box);
        } else {
            shape = Shapes.rounded(box, element.get(Attributes.RADIUS) - line / 2);
        }
        return line == 0 ? shape : Shapes.traced(shape, line);
    }

    private static List<Mark> artwork(Element element) {
        SideFile file = element.get(Attributes.ARTWORK);
        Box box = element.box();
        double radius = element.get(Attributes.ARTWORK_RADIUS);
        if (file.isLoaded()) {
            return List.of(new Mark.Picture(file, box, radius, element.get(Attributes.OPACITY)));
        }
        Rgb grey = Attributes.INK.standard();
        return List.of(
                Mark.Fill.flat(Shapes.rounded(box, radius), new Ink(grey, 0.15)),
                Mark.Print.in(
                        box.grown(-0.05 * box.shorterSide()),
                        file.name().isEmpty() ? "No picture" : file.name() + " is not loaded",
                        0.5,
                        Math.min(4, box.height() / 2),
                        false,
                        Ink.solid(grey)));
    }
}
