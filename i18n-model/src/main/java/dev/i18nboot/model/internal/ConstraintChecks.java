package dev.i18nboot.model.internal;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Runs Bean Validation on a scenario's attributes. */
record ConstraintChecks(Supplier<ValidatorFactory> validation, Scenarios scenarios, FormTexts texts) {

    List<FormError> errors(Object model, ActiveScenario scenario, Class<?>... groups) {
        Locale locale = texts.currentLocale();
        Map<String, Map<String, Object>> parameters = new HashMap<>();
        return new ScenarioContext(validation.get(), scenarios, scenario, texts, locale, parameters)
                .validator().validate(model, groups).stream()
                        .flatMap(violation -> Stream.ofNullable(error(
                                violation,
                                parameters.getOrDefault(violation.getMessage(), Map.of()),
                                scenario,
                                locale)))
                        // The provider's order is arbitrary. "Required" is the most useful first error.
                        .sorted(Comparator.comparing(FormError::path)
                                .thenComparing(error -> !error.code().startsWith("Not"))
                                .thenComparing(FormError::code))
                        .toList();
    }

    /** A class-level constraint of a nested object may blame any of its attributes. */
    private boolean blamesInactiveInside(ConstraintViolation<Object> violation, ActiveScenario scenario) {
        Object leaf = violation.getLeafBean();
        List<jakarta.validation.Path.Node> steps = StreamSupport.stream(
                        violation.getPropertyPath().spliterator(), false)
                .toList();
        jakarta.validation.Path.Node last = steps.get(steps.size() - 1);
        return leaf != null
                && steps.size() > 1
                && last.getKind() == ElementKind.PROPERTY
                && FormClass.of(leaf.getClass()).all.containsKey(last.getName())
                && !scenarios.isActiveInside(scenario, leaf.getClass(), last.getName());
    }

    /** Null for an attribute that is not active, which a class-level constraint may blame. It may also make up a name. */
    private @Nullable FormError error(
            ConstraintViolation<Object> violation,
            Map<String, Object> parameters,
            ActiveScenario scenario,
            Locale locale) {
        // Without steps such as <list element>, and without the empty brackets of a set's item.
        String blamed = violation
                .getPropertyPath()
                .toString()
                .replaceAll("\\.?<[a-z ]+>|<[A-Z]>", "")
                .replace("[]", "");
        String attribute = FormError.attributeOf(blamed);
        String active = scenario.formClass().all.containsKey(attribute) ? scenario.activeName(attribute) : attribute;
        if (active == null || blamesInactiveInside(violation, scenario)) {
            return null;
        }
        String path = active + blamed.substring(attribute.length());
        ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
        // Not from the path's text, in which a map's key is a visitor's.
        String properties = StreamSupport.stream(violation.getPropertyPath().spliterator(), false)
                .filter(node -> node.getKind() == ElementKind.PROPERTY)
                .map(jakarta.validation.Path.Node::getName)
                .collect(Collectors.joining("."));
        String labelled = properties.isEmpty()
                ? ""
                : active
                        + properties.substring(FormError.attributeOf(properties).length());
        Violation shown = new Violation(
                constraint,
                violation.getInvalidValue(),
                () -> texts.label(violation.getRootBeanClass(), labelled, locale),
                parameters);
        String own =
                texts.constraintMessage(violation.getMessageTemplate(), shown, true, /* forSpring= */ false, locale);
        return new FormError(
                path,
                constraint.getAnnotation().annotationType().getSimpleName(),
                own != null ? own : withSpringsArguments(violation.getMessage(), shown, locale),
                Violation.arguments(constraint),
                violation);
    }

    /** Fills in a developer's <code>{0}</code>, as Spring would do later with a message that is not finished. */
    private static String withSpringsArguments(String message, Violation violation, Locale locale) {
        if (!message.contains(FinishedTexts.SPRINGS_PLACEHOLDER) || FinishedTexts.contains(message)) {
            return message;
        }
        try {
            return new java.text.MessageFormat(message, locale)
                    .format(Stream.concat(
                                    Stream.of(violation.label().get()),
                                    Violation.arguments(violation.constraint()).stream())
                            .toArray());
        } catch (IllegalArgumentException | IndexOutOfBoundsException notAPattern) {
            return message;
        }
    }
}
