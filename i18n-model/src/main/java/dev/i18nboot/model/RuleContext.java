package dev.i18nboot.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an inline validator sees: one attribute of one object. */
public interface RuleContext<T> {

    /** The object. */
    T model();

    /** The attribute's name. */
    String attribute();

    /** The attribute's value. */
    @Nullable
    Object value();

    /** The rule's parameters. */
    Map<String, ?> parameters();

    /**
     * Adds an error to the attribute.
     *
     * @param message an id, or {@code category::id}; it gets {@code attribute} (the label), {@code validatedValue} and
     *     the rule's parameters. Never build it from a visitor's input.
     */
    default void addError(String message) {
        addError(attribute(), message, Map.of());
    }

    /** Adds an error to any attribute, with more parameters. */
    void addError(String attribute, String message, Map<String, ?> parameters);
}
