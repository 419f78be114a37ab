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

    public Class<?> type() {
        return shape.type;
    }
}
