package dev.faceplate.chip;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A GRID or a SEG line. */
public record Pin(boolean isGrid, int number) {
    private static final Pattern NAME = Pattern.compile("(GRID|SEG)(\\d{1,2})");

    public static Pin grid(int number) {
        return new Pin(true, number);
    }

    public static Pin segment(int number) {
        return new Pin(false, number);
    }

    public static Optional<Pin> parse(String name) {
        String plain = name.strip().toUpperCase(Locale.ROOT);
        if (plain.equals("DP")) {
            return Optional.of(segment(Output.DP));
        }
        Matcher match = NAME.matcher(plain);
        if (!match.matches()) {
            return Optional.empty();
        }
        Pin pin = new Pin(match.group(1).equals("GRID"), Integer.parseInt(match.group(2)));
        boolean exists = pin.number >= 1 && pin.number <= (pin.isGrid ? Output.MAX_GRIDS : Output.MAX_SEGMENTS);
        return exists ? Optional.of(pin) : Optional.empty();
    }

    /** Empty if both are grids or both segments. */
    public Optional<Output> cross(Pin other) {
        if (isGrid == other.isGrid) {
            return Optional.empty();
        }
        return Optional.of(isGrid ? new Output(number, other.number) : new Output(other.number, number));
    }

    @Override
    public String toString() {
        return (isGrid ? "GRID" : "SEG") + number;
    }
}
