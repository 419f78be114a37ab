package dev.i18nboot.model.internal;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import dev.i18nboot.internal.support.Limits;
import dev.i18nboot.model.Attributes;
import dev.i18nboot.model.Scenario;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** What a class itself says: its attributes and declared scenarios, and how to make and change its objects. */
public final class Shape {

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    final Class<?> type;
    final Map<String, Attribute> attributes = new LinkedHashMap<>();
    final Map<String, List<String>> scenarios = new LinkedHashMap<>();

    private final Map<String, Attribute> all;

    private Shape(Class<?> type) {
        this.type = type;
        this.all = Attribute.allOf(type);
        attributes.putAll(all);
        Attributes narrowed = type.getAnnotation(Attributes.class);
        if (narrowed != null) {
            List<Attribute> named =
                    Stream.of(narrowed.value()).map(this::attribute).toList();
            attributes.clear();
            named.forEach(attribute -> attributes.put(attribute.name(), attribute));
        }
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            Set<String> own = new HashSet<>();
            for (Scenario scenario : each.getDeclaredAnnotationsByType(Scenario.class)) {
                if (!own.add(scenario.name())) {
                    throw new InvalidValueException(
                            each.getName() + " declares the scenario " + Excerpt.of(scenario.name()) + " twice",
                            "Merge the two");
                }
                scenarios.putIfAbsent(scenario.name(), List.of(scenario.attributes()));
            }
        }
        scenarios.values().stream().flatMap(List::stream).forEach(name -> attribute(name.replaceFirst("^!", "")));
    }

    public static Shape of(Class<?> type) {
        return SHAPES.get(ClassUtils.getUserClass(type));
    }

    public static boolean declaresScenarios(Class<?> type) {
        return type.getDeclaredAnnotationsByType(Scenario.class).length > 0
                || (type.getSuperclass() != null && declaresScenarios(type.getSuperclass()));
    }

    /** Whether the class uses any of this package's annotations. */
    boolean isAnnotated() {
        return !scenarios.isEmpty()
                || type.isAnnotationPresent(Attributes.class)
                || all.values().stream().anyMatch(attribute -> attribute.label() != null);
    }

    public Attribute attribute(String name) {
        Attribute attribute = attributes.get(name);
        if (attribute == null) {
            throw new InvalidValueException(
                    type.getName() + " has no attribute " + Excerpt.of(name), "Use one of " + attributes.keySet());
        }
        return attribute;
    }

    /** Whether the scenarios name an attribute that has no getter. */
    public boolean hasNoGetters() {
        return scenarios.values().stream()
                .flatMap(List::stream)
                .anyMatch(name -> attribute(name.replaceFirst("^!", "")).getter() == null);
    }

    /** The attribute at the end of a path such as {@code lines[0].count}, or null. */
    public @Nullable Attribute attributeAt(String path) {
        String[] steps = path.replaceAll("\\[[^\\]]*]", "").split("\\.", 2);
        Attribute attribute = all.get(steps[0]);
        return attribute == null || steps.length == 1
                ? attribute
                : of(innermost(attribute.type().getResolvableType())).attributeAt(steps[1]);
    }

    /** The class inside any arrays, collections, maps and optionals. */
    public static Class<?> innermost(ResolvableType type) {
        ResolvableType inner = type;
        for (int depth = 0; depth < Limits.NESTING; depth++) {
            Class<?> raw = inner.toClass();
            if (raw.isArray()) {
                inner = inner.getComponentType();
            } else if (Map.class.isAssignableFrom(raw)) {
                inner = inner.asMap().getGeneric(1);
            } else if (Collection.class.isAssignableFrom(raw) || raw == Optional.class) {
                inner = (raw == Optional.class ? inner : inner.asCollection()).getGeneric(0);
            }
        }
        return inner.toClass();
    }

    /** The object with these values: itself, or a new one if it is a record. */
    Object with(Object model, Map<String, @Nullable Object> values, UnaryOperator<Attribute> access) {
        if (!type.isRecord()) {
            values.forEach((name, value) -> {
                if (!attribute(name).isWritable()) {
                    throw new InvalidValueException(
                            "The attribute " + name + " of " + type.getName() + " cannot be set", "Give it a setter");
                }
                access.apply(attribute(name)).set(model, value);
            });
            return model;
        }
        Map<String, @Nullable Object> merged = new HashMap<>();
        all.forEach((name, attribute) -> merged.put(name, attribute.get(model)));
        merged.putAll(values);
        return create(merged, access);
    }

    /** A new object that has only these values. A constructor gets null or zero for the others. */
    Object create(Map<String, @Nullable Object> values, UnaryOperator<Attribute> access) {
        Constructor<?> constructor = Stream.of(type.getDeclaredConstructors())
                .filter(each -> type.isRecord()
                        ? Arrays.equals(each.getParameterTypes(), componentTypes())
                        : each.getParameterCount() == 0)
                .findFirst()
                .orElseGet(() -> BeanUtils.getResolvableConstructor(type));
        Map<String, @Nullable Object> rest = new LinkedHashMap<>(values);
        String[] names = constructor.getParameterCount() == 0
                ? new String[0]
                : type.isRecord()
                        ? Stream.of(type.getRecordComponents())
                                .map(RecordComponent::getName)
                                .toArray(String[]::new)
                        : BeanUtils.getParameterNames(constructor);
        Object model = BeanUtils.instantiateClass(
                constructor, Stream.of(names).map(rest::remove).toArray());
        rest.keySet().removeIf(name -> !attribute(name).isWritable());
        return rest.isEmpty() ? model : with(model, rest, access);
    }

    private Class<?>[] componentTypes() {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
    }
}
