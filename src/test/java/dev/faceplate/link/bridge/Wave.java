package dev.faceplate.link.bridge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A master's pin changes, in the form that src/test/c/master.c reads, with the bits that it should sample. */
public final class Wave {
    private record Event(long timeNs, char action) {}

    private final List<Event> events = new ArrayList<>();
    private final StringBuilder expected = new StringBuilder();

    void data(double timeNs, boolean high) {
        add(timeNs, high ? 'D' : 'd');
    }

    void clock(double timeNs, boolean high) {
        add(timeNs, high ? 'C' : 'c');
    }

    void strobe(double timeNs, boolean high) {
        add(timeNs, high ? 'S' : 's');
    }

    void expect(double timeNs, boolean high) {
        add(timeNs, '?');
        expected.append(high ? '1' : '0');
    }

    void lastUntil(double timeNs) {
        add(timeNs, '.');
    }

    public String expectedSamples() {
        return expected.toString();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        events.stream()
                .sorted(Comparator.comparingLong(Event::timeNs))
                .forEach(event -> text.append(event.timeNs)
                        .append(' ')
                        .append(event.action)
                        .append('\n'));
        return text.toString();
    }

    private void add(double timeNs, char action) {
        events.add(new Event(Math.round(timeNs), action));
    }
}
