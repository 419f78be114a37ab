package dev.i18nboot.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object as a form, for one thread. Texts are in the current locale. A method that takes an attribute's or a
 * scenario's name throws {@link IllegalArgumentException} for an unknown one.
 */
public interface FormModel<T> {

    /** The object. A record is replaced by a new one at each change. */
    T getModel();

    /** The current scenario. */
    String getScenario();

    /** Switches the scenario. */
    void setScenario(String scenario);

    /** The names of all attributes. */
    List<String> attributes();

    /** The attributes that the scenario validates. */
    List<String> activeAttributes();

    /** The attributes that the scenario mass-assigns. */
    List<String> safeAttributes();

    /** One attribute's value. */
    @Nullable
    Object getAttribute(String attribute);

    /** Converts and sets one value, safe or not. One that cannot be converted becomes an error on the attribute. */
    void setAttribute(String attribute, @Nullable Object value);

    /** All values by name. */
    Map<String, @Nullable Object> getAttributes();

    /** Converts and sets the values of safe attributes, and ignores the rest. */
    void setAttributes(Map<String, ?> values);

    /** An attribute's translated label. */
    String getAttributeLabel(String attribute);

    /** Replaces the errors, except those of conversion, with the active attributes'. Returns whether there are none. */
    boolean validate();

    /** Adds an error. The message is an id, which gets these parameters and the label as {@code attribute}. */
    void addError(String attribute, String message, Map<String, ?> parameters);

    /** The messages by attribute. Those about the object as a whole are under the empty name. */
    Map<String, List<String>> getErrors();

    /** Whether there is any error. */
    default boolean hasErrors() {
        return !getErrors().isEmpty();
    }

    /** Whether an attribute has an error. */
    default boolean hasErrors(String attribute) {
        return getFirstError(attribute) != null;
    }

    /** An attribute's first error, or null. */
    @Nullable
    String getFirstError(String attribute);

    /** The first error of each attribute that has one. */
    default Map<String, String> getFirstErrors() {
        Map<String, String> first = new LinkedHashMap<>();
        getErrors().forEach((attribute, messages) -> first.put(attribute, messages.get(0)));
        return first;
    }
}
