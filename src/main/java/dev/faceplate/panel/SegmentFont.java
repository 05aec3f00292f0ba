package dev.faceplate.panel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The shapes of characters on a digit. Bit n of a shape is segment n of {@link #segments}. */
public final class SegmentFont {
    /** Where several characters have one shape, the first is how it reads, so digits come first. */
    public static final SegmentFont SEVEN = new SegmentFont("a b c d e f g", """
            0:abcdef 1:bc 2:abdeg 3:abcdg 4:bcfg 5:acdfg 6:acdefg 7:abc 8:abcdefg 9:abcdfg 7:abcf 9:abcfg
            A:abcefg b:cdefg C:adef c:deg d:bcdeg E:adefg F:aefg G:acdef H:bcefg h:cefg I:ef i:c J:bcde K:acefg L:def
            M:ace n:ceg N:abcef o:cdeg O:abcdef P:abefg q:abcfg r:eg S:acdfg t:defg U:bcdef u:cde V:bcdef v:cde W:bdf
            X:bcefg y:bcdfg Z:abdeg -:g _:d =:dg °:abfg ':f ":bf [:adef ]:abcd (:adef ):abcd /:beg \\:cfg ^:abf
            ?:abeg ‾:a J:bcd i:e
            """);

    private final List<String> segments;
    private final Map<Integer, Integer> shapes = new LinkedHashMap<>();
    private final Map<Integer, Integer> readings = new HashMap<>();

    private SegmentFont(String names, String table) {
        segments = List.of(names.split(" "));
        define(' ', 0);
        table.lines().flatMap(line -> Arrays.stream(line.split(" "))).forEach(entry -> {
            int shape = 0;
            for (int segment = 0; segment < segments.size(); segment++) {
                shape |= entry.indexOf(segments.get(segment), 2) < 0 ? 0 : 1 << segment;
            }
            define(entry.charAt(0), shape);
        });
    }

    public static SegmentFont of(Values digits) {
        return SEVEN;
    }

    private void define(int character, int shape) {
        shapes.putIfAbsent(character, shape);
        readings.putIfAbsent(shape, character);
    }

    public List<String> segments() {
        return segments;
    }

    /** The shape of a character, or of the same letter in the other case. -1 if there is neither. */
    public int shape(int character) {
        int otherCase =
                Character.isUpperCase(character) ? Character.toLowerCase(character) : Character.toUpperCase(character);
        return shapes.getOrDefault(character, shapes.getOrDefault(otherCase, -1));
    }

    /** What a shape reads as, or '?'. */
    public int read(int shape) {
        return readings.getOrDefault(shape, (int) '?');
    }
}
