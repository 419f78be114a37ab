package dev.i18nboot.model.internal;

import java.util.List;

/** One scenario of one class. */
public record ActiveScenario(Shape shape, String name, List<String> active, List<String> safe) {

    static ActiveScenario of(Shape shape, String name, List<String> listed) {
        List<String> active = listed.stream()
                .map(attribute -> attribute.replaceFirst("^!", ""))
                .distinct()
                .toList();
        return new ActiveScenario(
                shape,
                name,
                active,
                active.stream()
                        .filter(attribute -> !listed.contains("!" + attribute))
                        .toList());
    }

    /** Whether Spring's bean property access could not read an active attribute, or write a safe one. */
    public boolean needsFieldAccess() {
        return active.stream()
                .map(shape::attribute)
                .anyMatch(attribute -> attribute.getter() == null
                        || (attribute.setter() == null && attribute.isWritable() && safe.contains(attribute.name())));
    }

    public Class<?> type() {
        return shape.type;
    }
}
