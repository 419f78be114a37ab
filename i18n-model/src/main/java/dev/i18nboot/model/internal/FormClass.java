package dev.i18nboot.model.internal;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import dev.i18nboot.model.Attributes;
import dev.i18nboot.model.Label;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** A class's attributes, and how to make and change its objects. */
public final class FormClass {

    private static final ClassValue<FormClass> SHAPES = new ClassValue<>() {
        @Override
        protected FormClass computeValue(Class<?> type) {
            return new FormClass(type);
        }
    };

    final Class<?> type;
    final FormAnnotations annotations;
    final Map<String, Attribute> attributes = new LinkedHashMap<>();

    /** Also those that {@link Attributes} leaves out, and the lone getters and setters. */
    final Map<String, Attribute> all;

    private FormClass(Class<?> type) {
        this.type = type;
        this.annotations = FormAnnotations.of(type);
        this.all = Attribute.allOf(type);
        List<String> listed = annotations.scenarios().values().stream()
                .flatMap(List::stream)
                .map(name -> name.replaceFirst("^!", ""))
                .toList();
        List<String> narrowed = annotations.narrowed();
        List<String> named = narrowed != null ? narrowed : listed;
        attributes.putAll(all);
        attributes.values().removeIf(attribute -> !attribute.isEvident() && !named.contains(attribute.name()));
        if (narrowed != null) {
            List<Attribute> kept = declared(narrowed).map(this::attribute).toList();
            attributes.clear();
            kept.forEach(attribute -> attributes.put(attribute.name(), attribute));
        }
        declared(listed).forEach(this::attribute);
    }

    /** An interface may name attributes that only its classes have. */
    private Stream<String> declared(List<String> names) {
        return names.stream().filter(name -> !type.isInterface() || all.containsKey(name));
    }

    public static FormClass of(Class<?> type) {
        return SHAPES.get(ClassUtils.getUserClass(type));
    }

    public Attribute attribute(String name) {
        Attribute attribute = attributes.get(name);
        if (attribute == null) {
            throw new InvalidValueException(
                    type.getName() + " has no attribute " + Excerpt.of(name),
                    all.containsKey(name) && annotations.narrowed() == null
                            ? "A getter or setter alone counts only if a @Scenario or @Attributes names it. Name it there, or use a class that has the field"
                            : "Use one of " + attributes.keySet());
        }
        return attribute;
    }

    /** The field or property that a name leads Spring to, which takes the first letter in either case; or null. */
    public @Nullable Attribute find(String name) {
        PropertyDescriptor property = all.isEmpty() ? null : BeanUtils.getPropertyDescriptor(type, name);
        Attribute bound = property == null ? null : all.get(property.getName());
        return bound != null ? bound : all.get(name);
    }

    /** The field or property that a member belongs to, or null. */
    public @Nullable Attribute owning(Member member) {
        return all.values().stream()
                .filter(attribute -> attribute.has(member))
                .findFirst()
                .orElse(null);
    }

    /** The name, and any other that the same value has. */
    public Stream<String> spellings(String name) {
        Attribute named = all.get(name);
        return named == null
                ? Stream.of(name)
                : all.values().stream().filter(named::isSameAs).map(Attribute::name);
    }

    public boolean hasSetters() {
        return all.values().stream().anyMatch(attribute -> attribute.setter() != null);
    }

    /** Whether the scenarios name an attribute that has no getter. */
    public boolean hasNoGetters() {
        return annotations.scenarios().values().stream()
                .flatMap(List::stream)
                .anyMatch(name -> attribute(name.replaceFirst("^!", "")).getter() == null);
    }

    /** The class that has the last step of a path such as {@code lines[0].count}. */
    FormClass ownerOf(String path) {
        String[] steps = steps(path);
        FormClass owner = this;
        for (int i = 0; i < steps.length - 1; i++) {
            Attribute attribute = owner.all.get(steps[i]);
            owner = of(attribute == null ? Object.class : owner.innermostOf(attribute));
        }
        return owner;
    }

    static String lastStep(String path) {
        String[] steps = steps(path);
        return steps[steps.length - 1];
    }

    private static String[] steps(String path) {
        // A key may hold brackets and dots of its own.
        StringBuilder outsideKeys = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            depth += c == '[' ? 1 : 0;
            if (depth == 0) {
                outsideKeys.append(c);
            }
            depth -= c == ']' && depth > 0 ? 1 : 0;
        }
        return outsideKeys.toString().replaceFirst("^\\.", "").split("\\.", -1);
    }

    /** Whether the class, or the one that has the last step of a path, gets the built-in messages. */
    public boolean isAnnotatedAt(String path) {
        return annotations.any() || ownerOf(path).annotations.any();
    }

    /** Whether a class that its attributes lead to gets the built-in messages. */
    public boolean holdsAnnotated() {
        Set<FormClass> seen = new HashSet<>(Set.of(this));
        Deque<FormClass> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            FormClass holder = pending.pop();
            for (Attribute attribute : holder.attributes.values()) {
                Class<?> inner = holder.innermostOf(attribute);
                if (FormAnnotations.of(inner).any()) {
                    return true;
                }
                if (attribute.getter() != null && FormAnnotations.mayBeAnnotated(inner) && seen.add(of(inner))) {
                    pending.add(of(inner));
                }
            }
        }
        return false;
    }

    Class<?> innermostOf(Attribute attribute) {
        return Containers.innermost(attribute.typeIn(type).getResolvableType()).toClass();
    }

    String labelId(String name) {
        return spellings(name)
                .map(all::get)
                .filter(Objects::nonNull)
                .map(Attribute::label)
                .filter(Objects::nonNull)
                .map(Label::value)
                .findFirst()
                .orElseGet(() -> MessageIds.ofAttribute(name));
    }

    /** The object with these values: itself, or a new one if it is a record. */
    Object with(Object model, Map<String, @Nullable Object> values) {
        for (String name : values.keySet()) {
            if (!(type.isRecord()
                    ? attribute(name).isComponent()
                    : attribute(name).isWritable())) {
                throw new InvalidValueException(
                        "The attribute " + name + " of " + type.getName() + " cannot be set", "Give it a setter");
            }
        }
        if (!type.isRecord()) {
            values.forEach((name, value) -> attribute(name).set(model, value));
            return model;
        }
        return construct(name -> values.containsKey(name)
                ? values.get(name)
                : requireNonNull(all.get(name)).get(model));
    }

    /** A new object. A constructor with parameters gets them by name, and zero for a null primitive. */
    Object construct(Function<String, @Nullable Object> arguments) {
        Constructor<?> constructor = Stream.of(type.getDeclaredConstructors())
                .filter(each -> type.isRecord()
                        ? Arrays.equals(each.getParameterTypes(), componentTypes())
                        : each.getParameterCount() == 0)
                .findFirst()
                .orElseGet(() -> BeanUtils.getResolvableConstructor(type));
        Stream<String> names = type.isRecord()
                ? Stream.of(type.getRecordComponents()).map(RecordComponent::getName)
                : constructor.getParameterCount() == 0
                        ? Stream.empty()
                        : Stream.of(BeanUtils.getParameterNames(constructor));
        return BeanUtils.instantiateClass(constructor, names.map(arguments).toArray());
    }

    private Class<?>[] componentTypes() {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
    }
}
