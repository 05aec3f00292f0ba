package dev.faceplate.behaviour;

import dev.faceplate.io.Durations;
import dev.faceplate.io.InputException;
import dev.faceplate.io.Printable;
import dev.faceplate.panel.Attribute;
import java.util.Arrays;
import java.util.List;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** What a script passed to one call. A wrong value is refused in words that say what was wanted. */
record Arguments(List<Object> values) {
    private static final int LONGEST_NAME = 200;

    static Arguments of(Object... values) {
        return new Arguments(Arrays.asList(values));
    }

    boolean has(int index) {
        return index < values.size() && !Undefined.isUndefined(values.get(index));
    }

    boolean isFunction(int index) {
        return has(index) && values.get(index) instanceof Function;
    }

    /** Numbers count as text. */
    String text(int index, String what) {
        if (has(index) && (values.get(index) instanceof CharSequence || values.get(index) instanceof Number)) {
            return Context.toString(values.get(index));
        }
        throw wrong(index, what);
    }

    /** Text that is short enough to show on a control. */
    String word(int index, String what) {
        return Printable.of(text(index, what), LONGEST_NAME);
    }

    /** One name, or an array of them. */
    List<String> names(int index, String what) {
        if (has(index) && values.get(index) instanceof NativeArray array) {
            return Arrays.stream(array.toArray())
                    .map(name -> of(name).word(0, what))
                    .toList();
        }
        return List.of(word(index, what));
    }

    double number(int index, String what, double min, double max) {
        if (has(index)
                && values.get(index) instanceof Number number
                && number.doubleValue() >= min
                && number.doubleValue() <= max) {
            return number.doubleValue();
        }
        throw wrong(index, what + " from " + Attribute.plain(min) + " to " + Attribute.plain(max));
    }

    double number(int index, String what) {
        if (has(index) && values.get(index) instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw wrong(index, what);
    }

    /** Milliseconds, as nanoseconds. */
    long time(int index, int shortestMs) {
        double ms = number(index, "a time in milliseconds");
        if (ms < shortestMs || ms * Durations.MILLISECOND > Durations.MAX) {
            throw wrong(index, "a time from " + shortestMs + " ms to 10 years");
        }
        return Math.round(ms * Durations.MILLISECOND);
    }

    long time(int index, int shortestMs, int usualMs) {
        return has(index) ? time(index, shortestMs) : usualMs * Durations.MILLISECOND;
    }

    /** True where it is left out. An undefined variable that is passed is false, as in any condition. */
    boolean flag(int index) {
        return index >= values.size() || Context.toBoolean(values.get(index));
    }

    Function function(int index) {
        if (isFunction(index)) {
            return (Function) values.get(index);
        }
        throw wrong(index, "a function, such as () => beep()");
    }

    /** The fields of an object of options, in this order. Those that it lacks are undefined. */
    Arguments options(int index, String... fields) {
        if (!has(index) || isFunction(index)) {
            return of();
        }
        String wanted = "options, as { " + String.join(", ", fields) + " }";
        if (!(values.get(index) instanceof Scriptable object)) {
            throw wrong(index, wanted);
        }
        for (Object field : object.getIds()) {
            if (!List.of(fields).contains(field.toString())) {
                throw of(field).wrong(0, wanted);
            }
        }
        return of(Arrays.stream(fields)
                .map(field ->
                        object.has(field, object) ? ScriptableObject.getProperty(object, field) : Undefined.instance)
                .toArray());
    }

    private InputException wrong(int index, String wanted) {
        String found = isFunction(index)
                ? "a function"
                : has(index) ? "'" + Printable.of(Context.toString(values.get(index)), 40) + "'" : "nothing";
        return new InputException("expected " + wanted + ", but got " + found);
    }
}
