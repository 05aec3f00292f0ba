package dev.faceplate.script;

import dev.faceplate.io.InputException;
import dev.faceplate.io.Tokens;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A line whose syntax has been checked. */
@FunctionalInterface
interface Statement {
    Reply run(Interpreter interpreter);

    static Statement doing(Consumer<Interpreter> action) {
        return interpreter -> {
            action.accept(interpreter);
            return Reply.NONE;
        };
    }

    /** Points an error from the bench or the panel at the word that caused it. */
    static <T> T blaming(Tokens.Token token, Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw token.error(e.line());
        }
    }
}
