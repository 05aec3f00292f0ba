package dev.faceplate.panel;

import java.util.List;

/** Every attribute of the panel file. Lengths are in millimetres. */
public final class Attributes {
    public static final Attribute<String> NAME = Attribute.text("name", 200);
    public static final Attribute<Double> X = Attribute.number("x", 0, -2000, 2000);
    public static final Attribute<Double> Y = Attribute.number("y", 0, -2000, 2000);
    public static final Attribute<Double> WIDTH = Attribute.number("width", 10, 0.1, 2000);
    public static final Attribute<Double> HEIGHT = Attribute.number("height", 10, 0.1, 2000);
    public static final Attribute<Double> RADIUS = Attribute.number("radius", 2, 0, 1000);

    public static final Attribute<String> SCHEMA = Attribute.text("$schema", 2000);
    public static final Attribute<Rgb> FACE_COLOR = Attribute.color("color", new Rgb(0x23262D));
    public static final Attribute<Boolean> KEY_DIODES = Attribute.flag("keyDiodes", true);
    public static final Attribute<Double> SUPPLY_VOLTS = Attribute.number("supplyVolts", 5, 0, 50);
    /** Zero stands for the same as the supply. */
    public static final Attribute<Double> LOGIC_VOLTS = Attribute.number("logicVolts", 0, 0, 50);

    public static final Attribute<Rgb> LED_COLOR = Attribute.color("color", Rgb.named("red"));
    public static final Attribute<Double> GLOW = Attribute.number("glow", 0.5, 0, 1);

    public static final Attribute<Integer> DIGIT_COUNT = Attribute.integer("count", 4, 1, 16);
    public static final Attribute<Boolean> DOTS = Attribute.flag("dots", true);
    public static final Attribute<List<Integer>> COLONS = Attribute.integers("colons", 1, 16);
    /** Degrees to the right. */
    public static final Attribute<Double> SLANT = Attribute.number("slant", 6, -20, 20);
    /** The thickness of a segment, as a share of the digit's height. */
    public static final Attribute<Double> STROKE = Attribute.number("stroke", 0.115, 0.03, 0.2);

    public static final Attribute<Integer> COLUMNS = Attribute.integer("columns", 5, 1, 32);
    public static final Attribute<Integer> ROWS = Attribute.integer("rows", 7, 1, 32);
    public static final Attribute<String> LED_SHAPE = Attribute.choice("shape", "round", "square");

    public static final Attribute<String> TEXT = Attribute.text("text", 500);
    public static final Attribute<Rgb> INK = Attribute.color("color", new Rgb(0x9AA3B2));
    public static final Attribute<String> ALIGN = Attribute.choice("align", "center", "left", "right");
    public static final Attribute<Boolean> BOLD = Attribute.flag("bold", false);

    public static final Attribute<Rgb> TINT = Attribute.color("color", new Rgb(0x0A0A0C));

    public static final Attribute<Rgb> KEY_COLOR = Attribute.color("color", new Rgb(0x3A3F4A));
    public static final Attribute<String> SHORTCUT = Attribute.text("shortcut", 20);

    private Attributes() {}
}
