package dev.i18nboot.model.internal;

import dev.i18nboot.internal.support.InvalidValueException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.core.CollectionFactory;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ReflectionUtils;

/**
 * The last resort, for objects that code which cannot be filtered has read from a request: each one that has a limit is
 * replaced by a new one with only its safe values. Nothing is changed in place, since that code may have fetched an
 * entity. What holds no such object stays as it is.
 */
public final class SafeCopy {

    private static final SpringObjenesis OBJENESIS = new SpringObjenesis();

    private final SafeAssignment assignment;
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
    private final Set<Object> unfinished = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Object> referredBackTo = Collections.newSetFromMap(new IdentityHashMap<>());

    private SafeCopy(SafeAssignment assignment) {
        this.assignment = assignment;
    }

    /** Throws {@link IllegalArgumentException} if no safe copy can be made. */
    public static @Nullable Object of(@Nullable Object value, SafeAssignment assignment) {
        try {
            return new SafeCopy(assignment).copy(value, 0);
        } catch (BeanInstantiationException | IllegalStateException e) {
            throw new IllegalArgumentException("The form cannot be made from its safe values", e);
        }
    }

    @SuppressWarnings("ReferenceEquality") // an unchanged value is the same object
    private @Nullable Object copy(@Nullable Object value, int depth) {
        if (value == null || value instanceof Enum<?> || isFetched(value) || copies.containsKey(value)) {
            return copies.getOrDefault(value, value);
        }
        if (depth > Containers.MAX_DEPTH) {
            throw new InvalidValueException(
                    "The value nests deeper than the limit of " + Containers.MAX_DEPTH, "Send a flatter one");
        }
        if (!unfinished.add(value)) {
            referredBackTo.add(value);
            return value;
        }
        Object copy = Containers.isContainer(value.getClass()) ? container(value, depth + 1) : object(value, depth + 1);
        unfinished.remove(value);
        if (copy != value && referredBackTo.contains(value)) {
            throw new InvalidValueException(
                    "A reference back to a " + value.getClass().getName() + " would lead to unfiltered values",
                    "Let Jackson read this class, without a deserializer of your own");
        }
        copies.put(value, copy);
        return copy;
    }

    /** A proxy or a lazy collection comes from the database and not from the request, and leads into the whole session. */
    private static boolean isFetched(Object value) {
        String type = value.getClass().getName();
        return type.contains("$HibernateProxy")
                || type.startsWith("org.hibernate.")
                || type.startsWith("org.eclipse.persistence.");
    }

    private Object container(Object value, int depth) {
        if (value instanceof Optional<?> item) {
            List<@Nullable Object> changed = changed(item.stream().toList(), depth);
            return changed == null ? value : Optional.ofNullable(changed.get(0));
        }
        if (value instanceof Object[] items) {
            List<@Nullable Object> changed = changed(Arrays.asList(items), depth);
            return changed == null ? value : changed.toArray(items.clone());
        }
        if (value instanceof Map<?, ?> items) {
            List<@Nullable Object> changed = changed(items.values(), depth);
            if (changed == null) {
                return value;
            }
            Iterator<@Nullable Object> values = changed.iterator();
            Map<Object, @Nullable Object> copy = CollectionFactory.createApproximateMap(items, items.size());
            items.keySet().forEach(key -> copy.put(key, values.next()));
            return copy;
        }
        List<@Nullable Object> changed = value instanceof Collection<?> items ? changed(items, depth) : null;
        if (changed == null) {
            return value;
        }
        Collection<@Nullable Object> copy = CollectionFactory.createApproximateCollection(value, changed.size());
        copy.addAll(changed);
        return copy;
    }

    /** The items' copies, or null if none needed one. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable List<@Nullable Object> changed(Collection<?> items, int depth) {
        List<@Nullable Object> result = new ArrayList<>();
        boolean any = false;
        for (Object item : items) {
            Object copy = copy(item, depth);
            result.add(copy);
            any |= copy != item;
        }
        return any ? result : null;
    }

    private Object object(Object value, int depth) {
        if (Attribute.isJdk(value.getClass())) {
            return value;
        }
        ActiveScenario limit = assignment.limitOf(value.getClass());
        return limit != null ? limited(value, limit, depth) : holder(value, depth);
    }

    private Object limited(Object value, ActiveScenario limit, int depth) {
        FormClass formClass = limit.formClass();
        Function<String, @Nullable Object> safeValue = name -> {
            Attribute attribute = formClass.all.get(name);
            return attribute != null && limit.isSafe(name)
                    ? copy(attribute.raw().get(value), depth)
                    : null;
        };
        Object copy = formClass.construct(safeValue);
        copies.put(value, copy);
        for (Attribute attribute : formClass.all.values()) {
            // A value with a field goes there, and not through its setter a second time.
            boolean settable = attribute.field() != null
                    || (attribute.setter() != null
                            && attribute.getter() != null
                            && formClass.spellings(attribute.name()).count() == 1);
            if (settable && !formClass.type.isRecord() && limit.isSafe(attribute.name())) {
                attribute.raw().set(copy, safeValue.apply(attribute.name()));
            }
        }
        return copy;
    }

    private Object holder(Object value, int depth) {
        List<Field> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(
                value.getClass(),
                fields::add,
                field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible());
        List<@Nullable Object> changed = changed(
                fields.stream()
                        .map(field -> ReflectionUtils.getField(field, value))
                        .toList(),
                depth);
        if (changed == null) {
            return value;
        }
        if (value.getClass().isRecord()) {
            List<String> names = fields.stream().map(Field::getName).toList();
            return FormClass.of(value.getClass()).construct(name -> changed.get(names.indexOf(name)));
        }
        Object copy = OBJENESIS.newInstance(value.getClass());
        for (int i = 0; i < fields.size(); i++) {
            ReflectionUtils.setField(fields.get(i), copy, changed.get(i));
        }
        return copy;
    }
}
