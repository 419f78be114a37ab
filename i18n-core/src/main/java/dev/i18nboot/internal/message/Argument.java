package dev.i18nboot.internal.message;

import dev.i18nboot.internal.support.Arguments;
import org.jspecify.annotations.Nullable;

/** A part that shows a parameter or branches on it. A null value gives empty text, and a missing one its name. */
abstract class Argument extends Node {

    final String name;
    private final int position;

    Argument(String name) {
        this.name = name;
        this.position = Arguments.position(name);
    }

    abstract void appendValue(StringBuilder out, Object value, Scope scope);

    final @Nullable Object value(Scope scope) {
        return scope.parameters instanceof Arguments positional ? positional.at(position) : scope.parameters.get(name);
    }

    @Override
    final void append(StringBuilder out, Scope scope) {
        Object value = value(scope);
        if (value != null) {
            appendValue(out, value, scope);
        } else if (!scope.parameters.containsKey(name)) {
            out.append('{').append(name).append('}');
            scope.noteMissing(name);
        }
    }

    final void appendMismatch(StringBuilder out, Object value, Scope scope, String expected) {
        if (!scope.lenient) {
            throw new BrokenMessageException(
                    "{" + name + "} needs " + expected + " but was given a "
                            + value.getClass().getSimpleName(),
                    null);
        }
        out.append(value);
    }
}
