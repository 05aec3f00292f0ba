package dev.faceplate.render;

import dev.faceplate.panel.Attributes;
import dev.faceplate.panel.Box;
import dev.faceplate.panel.Element;
import dev.faceplate.panel.Led;
import dev.faceplate.panel.Rgb;
import dev.faceplate.panel.Slot;
import java.awt.Shape;
import java.util.List;
import java.util.function.Function;

/**
 * How one LED looks.
 *
 * @param thickness how wide its glowing body is, which sets the reach of the glow
 */
public record LedArt(Led led, Shape shape, double thickness) {
    /**
     * The real duties of the upper five levels are too close to tell apart on a screen, so the steps are spread out.
     * Their order is true, and their size is not.
     */
    private static final double[] STRENGTH = {0.20, 0.30, 0.41, 0.54, 0.66, 0.78, 0.89, 1.0};

    public static List<LedArt> of(Element element) {
        Box box = element.box();
        Function<Slot, LedArt> art =
                switch (element.type()) {
                    case DIGITS -> {
                        DigitShapes digits = new DigitShapes(element);
                        yield slot -> new LedArt(new Led(element, slot), digits.of(slot), digits.stroke());
                    }
                    case MATRIX ->
                        slot -> {
                            double width = box.width() / element.get(Attributes.COLUMNS);
                            double height = box.height() / element.get(Attributes.ROWS);
                            Box cell = new Box(
                                    box.x() + (slot.place() - 1) * width,
                                    box.y() + (Integer.parseInt(slot.part()) - 1) * height,
                                    width,
                                    height);
                            return lamp(element, slot, cell.grown(-0.12 * cell.shorterSide()));
                        };
                    default -> slot -> lamp(element, slot, box);
                };
        return element.slots().stream().map(art).toList();
    }

    private static LedArt lamp(Element element, Slot slot, Box box) {
        boolean round = element.get(Attributes.LED_SHAPE).equals("round");
        return new LedArt(
                new Led(element, slot),
                round ? Shapes.ellipse(box) : Shapes.rounded(box, box.shorterSide() * 0.15),
                box.shorterSide() * 0.8);
    }

    /** Its faint outline through the window. */
    public Mark unlit() {
        return Mark.Fill.flat(shape, new Ink(color().toward(new Rgb(0x909090), 0.55), 0.1));
    }

    public List<Mark> lit(int level) {
        double strength = STRENGTH[level - 1];
        double glow = led.element().get(Attributes.GLOW);
        Mark body = Mark.Fill.flat(shape, new Ink(color().toward(Rgb.WHITE, 0.2 * Math.pow(strength, 4)), strength));
        if (glow == 0) {
            return List.of(body);
        }
        double reach = Math.min(2, thickness * (0.15 + 0.6 * glow));
        return List.of(
                Mark.Fill.blurred(shape, new Ink(color(), Math.min(1, 0.35 + glow) * strength * strength), reach),
                body);
    }

    private Rgb color() {
        return led.element().get(Attributes.LED_COLOR);
    }
}
