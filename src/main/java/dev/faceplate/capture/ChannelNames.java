package dev.faceplate.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What channels are called, and what that says about them. */
final class ChannelNames {
    private ChannelNames() {}

    /** Gives a blank name its position, and numbers a repeated one. */
    static List<String> distinct(List<String> names) {
        List<String> result = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (String given : names) {
            String stem = given.isBlank() ? "D" + result.size() : printable(given);
            String name = stem;
            while (uses.putIfAbsent(name, 1) != null) {
                name = stem + " (" + uses.merge(stem, 1, Integer::sum) + ")";
            }
            result.add(name);
        }
        return List.copyOf(result);
    }

    /** The index of a channel as the user typed it, or -1. Case and spaces count only where they tell two apart. */
    static int find(List<String> names, String wanted) {
        int exact = names.indexOf(wanted);
        if (exact >= 0) {
            return exact;
        }
        String loose = loosely(wanted);
        int[] alike = IntStream.range(0, names.size())
                .filter(index -> loosely(names.get(index)).equals(loose))
                .toArray();
        return alike.length == 1 ? alike[0] : -1;
    }

    /** Channels that bear the very names of a chip's pins. */
    static Optional<Signals> ofPins(List<String> names) {
        for (List<String> pins : List.of(List.of("DIO", "CLK", "STB"), List.of("DAT", "CLK"))) {
            if (pins.stream().allMatch(pin -> find(names, pin) >= 0)) {
                return Optional.of(Signals.of(
                        pins.stream().map(pin -> names.get(find(names, pin))).toList()));
            }
        }
        return Optional.empty();
    }

    private static String printable(String name) {
        StringBuilder text = new StringBuilder();
        name.chars().forEach(c -> text.append(Character.isISOControl(c) || c == '\u00A0' ? ' ' : (char) c));
        return text.toString().strip();
    }

    private static String loosely(String name) {
        return name.replace(" ", "").toUpperCase(Locale.ROOT);
    }
}
