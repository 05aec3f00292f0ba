package dev.faceplate.behaviour;

import dev.faceplate.panel.Element;
import dev.faceplate.panel.Lights;
import dev.faceplate.panel.OutputSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The picture that a script wants, with what blinks and scrolls in it. */
final class Display {
    /** Starts lit, and is dark for every second half period. */
    private record Blink(long startNs, long halfNs) {}

    private record Scroll(String text, long startNs, long stepNs, List<OutputSet> pictures) {}

    private final Timers clock;
    private final Map<OutputSet, Blink> blinks = new HashMap<>();
    private final Map<OutputSet, Scroll> scrolls = new HashMap<>();
    private OutputSet lit = OutputSet.EMPTY;
    private int level = 8;

    Display(Timers clock) {
        this.clock = clock;
    }

    /** Of the LEDs in an area, lights these and no others. */
    void show(OutputSet area, OutputSet wanted) {
        scrolls.keySet().removeIf(scrolling -> !scrolling.and(area).isEmpty());
        lit = lit.minus(area).or(wanted);
    }

    /** A period of 0 stops it. Asking again for what is going on does not restart it, here or in {@link #scroll}. */
    void blink(OutputSet area, long periodNs) {
        Blink old = blinks.get(area);
        if (periodNs == 0) {
            blinks.remove(area);
        } else if (old == null || old.halfNs != periodNs / 2) {
            blinks.put(area, new Blink(clock.nowNs(), periodNs / 2));
        }
    }

    void scroll(Element element, String text, long stepNs, Supplier<List<OutputSet>> pictures) {
        OutputSet area = element.outputs();
        Scroll old = scrolls.get(area);
        long nowNs = clock.nowNs();
        if (old == null || !old.text.equals(text)) {
            scrolls.put(area, new Scroll(text, nowNs, stepNs, pictures.get()));
        } else if (old.stepNs != stepNs) {
            long stepsDone = (nowNs - old.startNs) / old.stepNs;
            scrolls.put(area, new Scroll(text, nowNs - stepsDone * stepNs, stepNs, old.pictures));
        }
        lit = lit.minus(area);
    }

    /** Level 0 darkens it by clearing RAM, because a VK1Q60 that is turned off stops scanning keys. */
    void setBrightness(int next) {
        level = next;
    }

    Lights lights() {
        long nowNs = clock.nowNs();
        OutputSet shown = lit;
        for (Scroll scroll : scrolls.values()) {
            shown = shown.or(
                    scroll.pictures.get((int) ((nowNs - scroll.startNs) / scroll.stepNs % scroll.pictures.size())));
        }
        for (Map.Entry<OutputSet, Blink> blink : blinks.entrySet()) {
            if ((nowNs - blink.getValue().startNs) / blink.getValue().halfNs % 2 == 1) {
                shown = shown.minus(blink.getKey());
            }
        }
        return level == 0 ? new Lights(OutputSet.EMPTY, 1) : new Lights(shown, level);
    }

    /** When the picture may next change by itself. */
    long nextNs() {
        long next = Long.MAX_VALUE;
        for (Scroll scroll : scrolls.values()) {
            next = Math.min(next, nextBeat(scroll.startNs, scroll.stepNs));
        }
        for (Blink blink : blinks.values()) {
            next = Math.min(next, nextBeat(blink.startNs, blink.halfNs));
        }
        return next;
    }

    private long nextBeat(long startNs, long everyNs) {
        return startNs + ((clock.nowNs() - startNs) / everyNs + 1) * everyNs;
    }
}
