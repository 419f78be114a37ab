package dev.i18nboot.internal.names;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Positional arguments, seen as parameters named {@code "0"}, {@code "1"} and so on. */
public final class Arguments extends AbstractMap<String, @Nullable Object> {

    private final @Nullable Object[] values;

    private Arguments(@Nullable Object[] values) {
        this.values = values;
    }

    /** One {@link Map} holds named parameters; anything else is positional. */
    public static Map<String, ?> asParameters(@Nullable Object @Nullable [] arguments) {
        Map<String, ?> named = named(arguments);
        return named != null ? named : new Arguments(requireNonNull(arguments));
    }

    /** Null if the arguments are positional. */
    @SuppressWarnings("unchecked")
    public static @Nullable Map<String, ?> named(@Nullable Object @Nullable [] arguments) {
        if (arguments == null || arguments.length == 0) {
            return Map.of();
        }
        return arguments.length == 1 && !isSimple(arguments[0]) && arguments[0] instanceof Map<?, ?> named
                ? (Map<String, ?>) named
                : null;
    }

    /** The commonest values. Checking for these classes first is much quicker than a failing check for an interface. */
    public static boolean isSimple(@Nullable Object value) {
        return value instanceof String
                || value instanceof Number
                || value instanceof Date
                || value instanceof Instant
                || value instanceof LocalDate;
    }

    /** The position that a parameter's name stands for, or -1. */
    public static int position(String name) {
        if (name.isEmpty() || name.length() > 5 || (name.length() > 1 && name.charAt(0) == '0')) {
            return -1;
        }
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < '0' || name.charAt(i) > '9') {
                return -1;
            }
        }
        return Integer.parseInt(name);
    }

    /** Not a copy. */
    public @Nullable Object[] positional() {
        return values;
    }

    private @Nullable Object at(int position) {
        return position >= 0 && position < values.length ? values[position] : null;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        return name instanceof String text ? at(position(text)) : null;
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            named.put(Integer.toString(i), values[i]);
        }
        return Collections.unmodifiableMap(named).entrySet();
    }
}
