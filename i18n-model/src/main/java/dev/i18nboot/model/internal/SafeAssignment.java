package dev.i18nboot.model.internal;

import dev.i18nboot.internal.support.InvalidValueException;
import dev.i18nboot.internal.support.Limits;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;

/**
 * Decides what a request may set. Below a safe attribute everything is open, except in a class that declares scenarios,
 * which has its default one, and in the form's own class, which a back-reference must not reopen.
 */
public record SafeAssignment(Scenarios scenarios, ActiveScenario root) {

    private static final Pattern STEP = Pattern.compile("([\\p{L}\\p{N}_$]++)(?:\\[[^\\[\\]*]*+])*+(\\.|$)");

    /** Whether a property path such as {@code lines[0].count} may be bound. */
    public boolean allows(String path) {
        Matcher step = STEP.matcher(path);
        Shape shape = root.shape();
        Collection<String> open = root.safe();
        while (step.lookingAt() && open.contains(step.group(1))) {
            Class<?> inner =
                    Shape.innermost(shape.attribute(step.group(1)).type().getResolvableType());
            if (step.group(2).isEmpty()) {
                return step.regionStart() == 0 || !root.type().isAssignableFrom(inner);
            }
            shape = Shape.of(inner);
            open = openIn(inner);
            step.region(step.end(), path.length());
        }
        return false;
    }

    private Collection<String> openIn(Class<?> nested) {
        if (root.type().isAssignableFrom(nested) || nested.isAssignableFrom(root.type())) {
            return List.of();
        }
        return Shape.declaresScenarios(nested)
                ? scenarios.unnamed(nested).safe()
                : Shape.of(nested).attributes.keySet();
    }

    /** Makes an object from values of its safe attributes, less what the objects inside them may not have. */
    public Object create(Map<String, @Nullable Object> values) {
        Map<String, @Nullable Object> cleaned = new LinkedHashMap<>();
        values.forEach((name, value) -> cleaned.put(name, rebuild(value, this::nested, 0)));
        return root.shape().create(cleaned, UnaryOperator.identity());
    }

    /** Replaces each form in a body, which was read without any filter, by one with only its safe values. */
    public @Nullable Object clean(@Nullable Object body) {
        return rebuild(body, (form, depth) -> copy(form, root.safe(), depth), 0);
    }

    private Object nested(Object value, int depth) {
        Shape shape = Shape.of(value.getClass());
        Collection<String> open = openIn(value.getClass());
        if (open.size() < shape.attributes.size()) {
            return copy(value, open, depth);
        }
        Map<String, @Nullable Object> changed = values(value, open, depth);
        changed.entrySet()
                .removeIf(entry -> Objects.deepEquals(
                                entry.getValue(),
                                shape.attribute(entry.getKey()).raw().get(value))
                        && !Shape.declaresScenarios(Shape.innermost(
                                shape.attribute(entry.getKey()).type().getResolvableType())));
        changed.keySet()
                .removeIf(
                        name -> !shape.type.isRecord() && !shape.attribute(name).isWritable());
        return changed.isEmpty() ? value : shape.with(value, changed, Attribute::raw);
    }

    private Object copy(Object value, Collection<String> open, int depth) {
        return Shape.of(value.getClass()).create(values(value, open, depth), Attribute::raw);
    }

    private Map<String, @Nullable Object> values(Object value, Collection<String> names, int depth) {
        Shape shape = Shape.of(value.getClass());
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        names.forEach(
                name -> values.put(name, rebuild(shape.attribute(name).raw().get(value), this::nested, depth + 1)));
        return values;
    }

    /** Applies a function to each of the application's objects in a value, through containers. */
    private static @Nullable Object rebuild(
            @Nullable Object value, BiFunction<Object, Integer, Object> each, int depth) {
        if (depth > Limits.NESTING) {
            throw new InvalidValueException(
                    "The value nests deeper than the limit of " + Limits.NESTING, "Send a flatter one");
        }
        if (value instanceof Collection<?> items) {
            Collection<@Nullable Object> copy = CollectionFactory.createApproximateCollection(items, items.size());
            items.forEach(item -> copy.add(rebuild(item, each, depth + 1)));
            return copy;
        }
        if (value instanceof Map<?, ?> items) {
            Map<Object, @Nullable Object> copy = CollectionFactory.createApproximateMap(items, items.size());
            items.forEach((key, item) -> copy.put(key, rebuild(item, each, depth + 1)));
            return copy;
        }
        if (value instanceof Object[] items) {
            Object[] copy = items.clone();
            Arrays.setAll(copy, i -> rebuild(items[i], each, depth + 1));
            return copy;
        }
        if (value instanceof Optional<?> item) {
            return item.map(inner -> rebuild(inner, each, depth + 1));
        }
        return value == null || value instanceof Enum<?> || Attribute.isJdk(value.getClass())
                ? value
                : each.apply(value, depth);
    }
}
