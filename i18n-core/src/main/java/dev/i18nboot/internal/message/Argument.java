package dev.i18nboot.internal.message;

import dev.i18nboot.internal.names.Arguments;
import dev.i18nboot.internal.support.BoundedCache;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part that shows a parameter or branches on it. A null value gives empty text, and a missing one its name. */
abstract class Argument extends Node {

    /** Most messages use the same few arguments. Shared, those stay in the processor's cache. */
    private static final BoundedCache<String, Argument> SHARED = new BoundedCache<>(100_000, key -> key.length() + 100);

    final String name;
    final int position;

    Argument(String name) {
        this.name = name;
        this.position = Arguments.position(name);
    }

    /** The key says all that tells this argument from others. */
    static Argument shared(String key, Supplier<Argument> create) {
        return SHARED.get(key, unknown -> create.get());
    }

    abstract String formatValue(Object value, Scope scope);

    final @Nullable Object value(Scope scope) {
        return scope.value(name, position);
    }

    @Override
    public final String format(Scope scope) {
        Object value = value(scope);
        return value != null ? formatValue(value, scope) : inPlace(absent(scope));
    }

    /** The argument's result where it has only a stand-in for a value. */
    String inPlace(String standIn) {
        return standIn;
    }

    private String absent(Scope scope) {
        if (scope.has(name, position)) {
            return "";
        }
        scope.noteMissing(name);
        return '{' + name + '}';
    }

    final String mismatch(Object value, Scope scope, String expected) {
        if (!scope.lenient) {
            throw new BrokenMessageException(
                    "{" + name + "} needs " + expected + " but was given a "
                            + value.getClass().getSimpleName(),
                    null);
        }
        return inPlace(String.valueOf(value));
    }
}
