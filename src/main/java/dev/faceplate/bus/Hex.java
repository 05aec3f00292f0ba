package dev.faceplate.bus;

import java.util.HexFormat;

/** Bytes as the console writes them. */
public final class Hex {
    private static final HexFormat FORMAT = HexFormat.ofDelimiter(" ").withUpperCase();

    private Hex() {}

    public static String of(int value) {
        return FORMAT.toHexDigits((byte) value);
    }

    public static String of(byte[] bytes) {
        return FORMAT.formatHex(bytes);
    }

    /** Reads 3F, 0x3F, 3Fh or 0b00111111. Gives -1 for anything else, and for a value over FF. */
    public static int parse(String text) {
        int length = text.length();
        if (length > 2 && text.regionMatches(true, 0, "0x", 0, 2)) {
            return digits(text, 2, length, 16);
        }
        if (length > 1 && Character.toLowerCase(text.charAt(length - 1)) == 'h') {
            return digits(text, 0, length - 1, 16);
        }
        if (length > 2 && text.regionMatches(true, 0, "0b", 0, 2)) {
            return digits(text, 2, length, 2);
        }
        return length == 1 || length == 2 ? digits(text, 0, length, 16) : -1;
    }

    private static int digits(String text, int from, int to, int radix) {
        int value = 0;
        for (int i = from; i < to; i++) {
            int digit = Character.digit(text.charAt(i), radix);
            value = value * radix + digit;
            if (digit < 0 || value > 0xFF) {
                return -1;
            }
        }
        return value;
    }
}
