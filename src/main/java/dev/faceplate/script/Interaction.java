package dev.faceplate.script;

import dev.faceplate.bench.Bench;
import dev.faceplate.bench.Entry;
import dev.faceplate.bench.KeyPresses;
import dev.faceplate.chip.Key;
import dev.faceplate.io.Durations;
import dev.faceplate.io.Tokens;
import dev.faceplate.panel.ElementType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Listens to a bench for what a user does to an appliance: keys and inputs. Use it on the bench's thread. */
public final class Interaction implements Consumer<Entry> {
    /** A longer press may mean something else, so its length is kept. */
    private static final long LONGEST_TAP_NS = 400 * Durations.MILLISECOND;
    /** A slider that is being dragged is kept at this rate. */
    private static final long SLIDES_EVERY_NS = 200 * Durations.MILLISECOND;

    /** A script line, and when it was done, from the start. */
    public record Action(long timeNs, String line) {}

    private record Event(long timeNs, String verb, String subject, String line) {}

    private final Bench bench;
    private final long startNs;
    private final List<Event> events = new ArrayList<>();

    public Interaction(Bench bench) {
        this.bench = bench;
        startNs = bench.nowNs();
        bench.addListener(this);
    }

    @Override
    public void accept(Entry entry) {
        if (!(entry instanceof Entry.Note note)) {
            return;
        }
        long timeNs = note.timeNs() - startNs;
        List<Tokens.Token> words = new Tokens(note.command()).all();
        String verb = words.isEmpty() ? "" : words.get(0).text();
        switch (verb) {
            case "press", "release" -> {
                String name = nameOf(Key.parse(words.get(1).text()).orElseThrow());
                events.add(new Event(timeNs, verb, name, verb + " " + name));
            }
            case "set" -> {
                Event event = new Event(timeNs, verb, words.get(1).text(), note.command());
                boolean dragged = words.get(2).text().matches("-?[\\d.]+")
                        && !events.isEmpty()
                        && isSameSlide(events.get(events.size() - 1), event);
                events.add(
                        dragged
                                ? new Event(events.remove(events.size() - 1).timeNs, verb, event.subject, event.line)
                                : event);
            }
            case "reset" -> events.add(new Event(timeNs, verb, "", verb));
            default -> {}
        }
    }

    /** Stops listening. Short presses become taps, and the last action is a blank line at the time of stopping. */
    public List<Action> finish() {
        bench.removeListener(this);
        List<Action> actions = new ArrayList<>();
        int held = 0;
        int next = 0;
        while (next < events.size()) {
            Event event = events.get(next++);
            if (held == 0 && next < events.size() && isTap(event, events.get(next))) {
                actions.add(new Action(event.timeNs, "tap " + event.subject));
                next++;
            } else {
                held += event.verb.equals("press") ? 1 : event.verb.equals("release") ? -1 : 0;
                actions.add(new Action(event.timeNs, event.line));
            }
        }
        actions.add(new Action(Math.max(bench.nowNs() - startNs, KeyPresses.SHORTEST_NS), ""));
        return actions;
    }

    private static boolean isSameSlide(Event first, Event second) {
        return first.verb.equals("set")
                && first.subject.equals(second.subject)
                && second.timeNs - first.timeNs < SLIDES_EVERY_NS;
    }

    private static boolean isTap(Event first, Event second) {
        return first.verb.equals("press")
                && second.verb.equals("release")
                && first.subject.equals(second.subject)
                && second.timeNs - first.timeNs <= LONGEST_TAP_NS;
    }

    private String nameOf(Key key) {
        return bench.panel().all(ElementType.KEY).stream()
                .filter(element -> key.equals(element.key()))
                .flatMap(element -> bench.panel().scriptName(element).stream())
                .findFirst()
                .map(Tokens::word)
                .orElse(key.toString());
    }
}
