package dev.faceplate.behaviour;

import dev.faceplate.io.InputException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** An object of the script's API, such as {@code panel}. Only JavaScript's own values cross it. */
record Namespace(Engine engine, Scriptable object, String prefix) {
    /** Makes an object that is a field of this one. */
    Namespace nested(String name) {
        Namespace inner = detached();
        put(name, inner.object);
        return new Namespace(engine, inner.object, name + ".");
    }

    /** Makes an object to hand to the script. */
    Namespace detached() {
        return new Namespace(engine, engine.newObject(ScriptableObject.getTopLevelScope(object)), "");
    }

    void put(String name, Object value) {
        ScriptableObject.putProperty(object, name, value);
    }

    void action(String name, Consumer<Arguments> body) {
        function(name, arguments -> {
            body.accept(arguments);
            return Undefined.instance;
        });
    }

    void function(String name, Function<Arguments, Object> body) {
        put(
                name,
                new LambdaFunction(ScriptableObject.getTopLevelScope(object), name, 0, (context, scope, self, args) -> {
                    try {
                        return body.apply(Arguments.of(args));
                    } catch (InputException e) {
                        throw Context.reportRuntimeError(prefix + name + ": " + e.line());
                    }
                }));
    }
}
