package dev.i18nboot.model.internal;

import jakarta.validation.constraints.Size;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a message about a broken constraint can show.
 *
 * @param others further parameters, such as the validator's, which win over the usual ones as in Hibernate Validator
 */
record Violation(
        ConstraintDescriptor<?> constraint,
        @Nullable Object value,
        Supplier<String> label,
        Map<String, Object> others,
        Set<Integer> leftToSpring) {

    private static final String FIELD_NAME = "0";
    private static final Set<String> NOT_ARGUMENTS = Set.of("message", "groups", "payload");

    Violation(
            ConstraintDescriptor<?> constraint,
            @Nullable Object value,
            Supplier<String> label,
            Map<String, Object> others) {
        this(constraint, value, label, others, Set.of());
    }

    Violation with(Map<String, Object> more) {
        Map<String, Object> all = new HashMap<>(more);
        all.putAll(others);
        return new Violation(constraint, value, label, all, leftToSpring);
    }

    /** With {@linkplain SpringsNumbers stand-ins} for the parameters of these numbers. */
    Violation leavingToSpring(Set<Integer> numbers) {
        return new Violation(constraint, value, label, others, numbers);
    }

    /** The constraint's attributes in alphabetical order, which Spring numbers from 1. */
    static List<Object> arguments(ConstraintDescriptor<?> constraint) {
        Map<String, Object> arguments = new TreeMap<>(constraint.getAttributes());
        arguments.keySet().removeAll(NOT_ARGUMENTS);
        return List.copyOf(arguments.values());
    }

    /** Whether {@code {name}} in a message template means one of the constraint's attributes, and so no id. */
    boolean hasAttribute(String name) {
        return constraint.getAttributes().containsKey(name) || name.equals("validatedValue");
    }

    /** Whether this parameter holds the label. */
    boolean isLabel(@Nullable Object name) {
        return FormTexts.LABEL.equals(name) || (FIELD_NAME.equals(name) && !leftToSpring.contains(0));
    }

    Map<String, @Nullable Object> parameters() {
        return parameters(label.get());
    }

    Map<String, @Nullable Object> parametersWithEmptyLabel() {
        return parameters("");
    }

    private Map<String, @Nullable Object> parameters(String shown) {
        Map<String, @Nullable Object> parameters = FormTexts.parameters(shown, value);
        parameters.put(FIELD_NAME, shown);
        List<Object> arguments = arguments(constraint);
        for (int i = 0; i < arguments.size(); i++) {
            parameters.put(Integer.toString(i + 1), arguments.get(i));
        }
        for (int number : leftToSpring) {
            parameters.replace(Integer.toString(number), SpringsNumbers.standIn(number));
        }
        constraint.getAttributes().forEach(parameters::putIfAbsent);
        if (constraint.getAnnotation() instanceof Size size) {
            parameters.put("unit", value instanceof CharSequence ? "characters" : "items");
            parameters.put(
                    "bound",
                    size.min() == size.max()
                            ? "exact"
                            : size.max() == Integer.MAX_VALUE ? "min" : size.min() == 0 ? "max" : "both");
        }
        parameters.putAll(others);
        return parameters;
    }
}
