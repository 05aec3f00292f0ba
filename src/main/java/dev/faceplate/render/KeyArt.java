package dev.faceplate.render;

import dev.faceplate.chip.Key;
import dev.faceplate.panel.Attributes;
import dev.faceplate.panel.Box;
import dev.faceplate.panel.Element;
import dev.faceplate.panel.Rgb;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a key looks. */
public final class KeyArt {
    private static final Rgb ACCENT = new Rgb(0x4C9AFF);

    /** What is happening to a key. */
    public enum Look {
        UP,
        /** Held on the bench. */
        DOWN,
        /** Down in the traffic that is being watched. */
        SEEN;

        public static Look of(@Nullable Key key, long keysDown, long keysSeen) {
            long mask = key == null ? 0 : key.mask();
            return (keysDown & mask) != 0 ? DOWN : (keysSeen & mask) != 0 ? SEEN : UP;
        }
    }

    private KeyArt() {}

    public static List<Mark> of(Element key, Look look) {
        Box box = key.box();
        double radius = key.get(Attributes.RADIUS);
        double travel = Math.min(0.7, box.shorterSide() * 0.07);
        Rgb color = key.get(Attributes.KEY_COLOR);
        Rgb cap = look == Look.UP ? color : color.toward(ACCENT, look == Look.DOWN ? 0.4 : 0.7);
        Box face = new Box(box.x(), box.y() + (look == Look.UP ? 0 : travel), box.width(), box.height() - travel);
        List<Mark> marks = new ArrayList<>();
        if (look == Look.SEEN) {
            marks.add(Mark.Fill.blurred(Shapes.rounded(box, radius), Ink.solid(ACCENT), 2 * travel));
        }
        marks.add(Mark.Fill.flat(
                Shapes.rounded(box.grown(travel * 0.45), radius + travel * 0.45), new Ink(Rgb.BLACK, 0.45)));
        marks.add(Mark.Fill.flat(
                Shapes.rounded(box, radius), Ink.solid(color.toward(Rgb.BLACK, look == Look.UP ? 0.45 : 0.75))));
        marks.add(Mark.Fill.shaded(
                Shapes.rounded(face, radius), cap.toward(Rgb.WHITE, look == Look.UP ? 0.22 : 0.05), cap));
        marks.add(Mark.Fill.shaded(
                Shapes.rounded(face.grown(-travel * 0.3), radius - travel * 0.3),
                look == Look.UP ? cap.toward(Rgb.WHITE, 0.06) : cap.toward(Rgb.BLACK, 0.2),
                cap.toward(Rgb.BLACK, look == Look.UP ? 0.1 : 0)));
        Ink ink = Ink.solid(cap.toward(cap.isLight() ? Rgb.BLACK : Rgb.WHITE, 0.86));
        marks.add(Mark.Print.in(
                face.grown(-0.12 * face.shorterSide()),
                key.get(Attributes.TEXT),
                0.5,
                face.height() * 0.36,
                true,
                ink));
        return marks;
    }
}
