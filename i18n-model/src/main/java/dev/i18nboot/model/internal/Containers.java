package dev.i18nboot.model.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Looks through arrays, collections, maps and optionals. */
public final class Containers {
    /** How deep types and values are followed. */
    public static final int MAX_DEPTH = 64;

    private Containers() {}

    /** The type inside all of them. */
    public static ResolvableType innermost(ResolvableType type) {
        ResolvableType inner = type;
        for (int depth = 0; depth < MAX_DEPTH && isContainer(inner.toClass()); depth++) {
            Class<?> raw = inner.toClass();
            if (raw.isArray()) {
                inner = inner.getComponentType();
            } else if (Map.class.isAssignableFrom(raw)) {
                inner = inner.asMap().getGeneric(1);
            } else {
                inner = (raw == Optional.class ? inner : inner.as(Iterable.class)).getGeneric(0);
            }
        }
        return inner;
    }

    public static boolean isContainer(Class<?> type) {
        return type.isArray()
                || Map.class.isAssignableFrom(type)
                || Collection.class.isAssignableFrom(type)
                || type == Iterable.class
                || type == Optional.class;
    }

    /** Gives each object in a value, with its path as Spring spells it: {@code lines[0]}. */
    public static void forEach(String path, @Nullable Object value, BiConsumer<String, Object> action) {
        if (value instanceof Optional<?> optional) {
            forEach(path, optional.orElse(null), action);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> forEach(path + "[" + key + "]", item, action));
        } else if (value instanceof Object[] array) {
            forEach(path, Arrays.asList(array), action);
        } else if (value instanceof Collection<?> items) {
            int index = 0;
            for (Object item : items) {
                forEach(path + "[" + index++ + "]", item, action);
            }
        } else if (value != null) {
            action.accept(path, value);
        }
    }
}
