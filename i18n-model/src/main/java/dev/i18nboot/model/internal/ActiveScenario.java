package dev.i18nboot.model.internal;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One scenario of one class. */
public record ActiveScenario(FormClass formClass, String name, List<String> active, List<String> safe) {

    static ActiveScenario of(FormClass formClass, String name, List<String> listed) {
        List<String> active = listed.stream()
                .map(attribute -> attribute.replaceFirst("^!", ""))
                .distinct()
                .toList();
        return new ActiveScenario(
                formClass,
                name,
                active,
                active.stream()
                        .filter(attribute ->
                                formClass.spellings(attribute).noneMatch(each -> listed.contains("!" + each)))
                        .toList());
    }

    public boolean isSafe(String attribute) {
        return safe.contains(attribute) || formClass.spellings(attribute).anyMatch(safe::contains);
    }

    /** The name under which the scenario has an attribute, or null if that is not active. */
    public @Nullable String activeName(String attribute) {
        return active.contains(attribute)
                ? attribute
                : formClass
                        .spellings(attribute)
                        .filter(active::contains)
                        .findFirst()
                        .orElse(null);
    }

    /** The same scenario, with only those of its attributes that pass. */
    ActiveScenario limitedTo(Predicate<String> attributes) {
        return new ActiveScenario(
                formClass,
                name,
                active.stream().filter(attributes).toList(),
                safe.stream().filter(attributes).toList());
    }

    /** Whether Spring's bean property access could not read an active attribute, or write a safe one. */
    public boolean needsFieldAccess() {
        return active.stream()
                .map(formClass::find)
                .anyMatch(attribute -> attribute != null
                        && (attribute.getter() == null
                                || (attribute.setter() == null && attribute.isWritable() && isSafe(attribute.name()))));
    }

    public Class<?> type() {
        return formClass.type;
    }
}
