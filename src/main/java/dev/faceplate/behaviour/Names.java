package dev.faceplate.behaviour;

import dev.faceplate.chip.Key;
import dev.faceplate.chip.Output;
import dev.faceplate.io.InputException;
import dev.faceplate.io.Printable;
import dev.faceplate.panel.Element;
import dev.faceplate.panel.ElementType;
import dev.faceplate.panel.Led;
import dev.faceplate.panel.OutputSet;
import dev.faceplate.panel.Panel;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds what a script names on its panel, in any letter case. A wrong name is refused with the right ones. */
record Names(Panel panel) {
    Key key(String name) {
        Optional<Element> element = panel.key(name);
        Key key = element.isPresent()
                ? element.get().key()
                : Key.parse(name).orElseThrow(() -> unknown("key", name, type -> type == ElementType.KEY));
        if (key == null) {
            throw new InputException("the key " + name + " is not wired");
        }
        return key;
    }

    Element element(String what, String name, Predicate<ElementType> wanted) {
        Element element = panel.elements().stream()
                .filter(candidate ->
                        wanted.test(candidate.type()) && candidate.title().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> unknown(what, name, wanted));
        if (element.wiring().isEmpty()) {
            throw new InputException(name + " is not wired");
        }
        return element;
    }

    /** Every LED of an element, or one LED of a group, such as {@code TIME.2.dp}. */
    OutputSet leds(String name) {
        Predicate<ElementType> lights = type -> type != ElementType.KEY;
        if (panel.elements().stream()
                .noneMatch(element ->
                        lights.test(element.type()) && element.title().equalsIgnoreCase(name))) {
            Led led = panel.led(name).orElseThrow(() -> unknown("LED", name, lights));
            Output output = led.output();
            if (output == null) {
                throw new InputException(name + " is not wired");
            }
            return OutputSet.EMPTY.with(output);
        }
        return element("LED", name, lights).outputs();
    }

    String nameOf(Element element) {
        return panel.scriptName(element).orElse(element.title());
    }

    private InputException unknown(String what, String name, Predicate<ElementType> wanted) {
        List<String> known = panel.elements().stream()
                .filter(element -> wanted.test(element.type()))
                .map(this::nameOf)
                .distinct()
                .toList();
        return new InputException("the panel has no " + what + " named '" + Printable.of(name, 40) + "'"
                + (known.isEmpty() ? "" : "; it has " + String.join(", ", known)));
    }
}
