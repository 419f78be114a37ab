package dev.i18nboot.model.internal;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.support.Words;
import dev.i18nboot.model.Label;
import java.beans.PropertyDescriptor;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ReflectionUtils;

/** One attribute of a class. It is reached through its accessors where it has them, else through its field. */
public record Attribute(
        String name,
        @Nullable Field field,
        @Nullable Method getter,
        @Nullable Method setter) {

    /** A class's instance fields, the superclass's first, then its other properties that have a getter. */
    static Map<String, Attribute> allOf(Class<?> type) {
        Deque<Class<?>> hierarchy = new ArrayDeque<>();
        for (Class<?> each = type; each != null && !isJdk(each); each = each.getSuperclass()) {
            hierarchy.push(each);
        }
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        hierarchy.stream()
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers())
                        && !field.isSynthetic()
                        && !field.getName().startsWith("$"))
                .forEach(field -> attributes.put(field.getName(), of(type, field.getName(), field)));
        Stream.of(
                        hierarchy.isEmpty() || type.isRecord()
                                ? new PropertyDescriptor[0]
                                : BeanUtils.getPropertyDescriptors(type))
                .filter(property -> property.getReadMethod() != null
                        && !isJdk(property.getReadMethod().getDeclaringClass())
                        && !property.getName().startsWith("hibernate"))
                .filter(property -> property.getWriteMethod() != null
                        || property.getReadMethod().getAnnotations().length > 0)
                .forEach(property -> attributes.putIfAbsent(property.getName(), of(type, property.getName(), null)));
        return attributes;
    }

    static boolean isJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getName().startsWith("java.");
    }

    private static Attribute of(Class<?> type, String name, @Nullable Field field) {
        PropertyDescriptor property = BeanUtils.getPropertyDescriptor(type, name);
        Attribute attribute = new Attribute(
                name,
                field,
                property == null ? null : property.getReadMethod(),
                property == null ? null : property.getWriteMethod());
        attribute.members().forEach(AccessibleObject::trySetAccessible);
        return attribute;
    }

    private Stream<AccessibleObject> members() {
        return Stream.<AccessibleObject>of(field, getter, setter).filter(Objects::nonNull);
    }

    /** The type, with annotations such as {@code @DateTimeFormat}. */
    public TypeDescriptor type() {
        if (field != null && getter == null && setter == null) {
            return new TypeDescriptor(field);
        }
        return new TypeDescriptor(new org.springframework.core.convert.Property(
                requireNonNull(getter != null ? getter : setter).getDeclaringClass(), getter, setter, name));
    }

    @Nullable
    Object get(Object model) {
        return getter != null
                ? ReflectionUtils.invokeMethod(getter, model)
                : ReflectionUtils.getField(requireNonNull(field), model);
    }

    boolean isWritable() {
        return setter != null || (field != null && !Modifier.isFinal(field.getModifiers()));
    }

    /** The same attribute without its accessors, for copying a value that has been through them already. */
    Attribute raw() {
        return field == null ? this : new Attribute(name, field, null, null);
    }

    public void set(Object model, @Nullable Object value) {
        if (setter != null) {
            ReflectionUtils.invokeMethod(setter, model, value);
        } else {
            ReflectionUtils.setField(requireNonNull(field), model, value);
        }
    }

    @Nullable
    Label label() {
        return members()
                .map(member -> member.getAnnotation(Label.class))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    String labelId() {
        Label label = label();
        return label != null ? label.value() : Words.of(name);
    }
}
