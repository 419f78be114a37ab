package dev.i18nboot.model.internal;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.model.ModelRules;
import dev.i18nboot.model.RuleContext;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Runs a scenario's constraints and rules on an object. */
public final class FormValidator {

    private static final Set<String> NOT_ARGUMENTS = Set.of("message", "groups", "payload");

    private final Scenarios scenarios;
    private final Supplier<ValidatorFactory> validation;
    private final FormTexts texts;

    FormValidator(Scenarios scenarios, Supplier<ValidatorFactory> validation, FormTexts texts) {
        this.scenarios = scenarios;
        this.validation = validation;
        this.texts = texts;
    }

    /** The errors, in the order of the scenario's attributes. Paths whose value could not be converted are skipped. */
    public List<FormError> validate(
            Object model, ActiveScenario scenario, Set<String> unconverted, Class<?>... groups) {
        List<String> active = scenario.active().stream()
                .filter(name -> !unconverted.contains(name))
                .toList();
        List<FormError> errors = new ArrayList<>(constraints(model, active, groups));
        for (ModelRules.Rule<Object> rule : scenarios.rules(model.getClass(), scenario.name())) {
            for (String name : rule.attributes()) {
                Object value =
                        active.contains(name) ? scenario.shape().attribute(name).get(model) : null;
                if (active.contains(name)
                        && !(rule.skipOnEmpty() && ObjectUtils.isEmpty(value))
                        && rule.condition().test(model)) {
                    if (rule.validator() != null) {
                        rule.validator().accept(new Inline(model, name, value, rule.parameters(), texts, errors));
                    } else {
                        constraints(model, List.of(name), requireNonNull(rule.group())).stream()
                                .filter(error -> !error.path().isEmpty())
                                .forEach(errors::add);
                    }
                }
            }
        }
        return errors.stream()
                .filter(error -> !unconverted.contains(error.path()))
                .distinct()
                .sorted(Comparator.comparing(error -> scenario.active().indexOf(FormError.attributeOf(error.path()))))
                .toList();
    }

    private List<FormError> constraints(Object model, List<String> active, Class<?>... groups) {
        Locale locale = texts.currentLocale();
        return new ScenarioContext(validation.get(), active, locale)
                .validator().validate(model, groups).stream()
                        .map(violation -> error(violation, locale))
                        // A class-level constraint may blame any attribute.
                        .filter(error -> error.path().isEmpty() || active.contains(FormError.attributeOf(error.path())))
                        // The provider's order is arbitrary. "Required" is the most useful first error.
                        .sorted(Comparator.comparing(FormError::path)
                                .thenComparing(error -> !error.code().startsWith("Not"))
                                .thenComparing(FormError::code))
                        .toList();
    }

    private FormError error(ConstraintViolation<Object> violation, Locale locale) {
        String path = pathOf(violation.getPropertyPath());
        ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
        String own = texts.constraintMessage(
                violation.getMessageTemplate(),
                constraint,
                violation.getInvalidValue(),
                () -> texts.label(violation.getRootBeanClass(), path, locale),
                true,
                locale);
        Map<String, Object> arguments = new TreeMap<>(constraint.getAttributes());
        arguments.keySet().removeAll(NOT_ARGUMENTS);
        return new FormError(
                path,
                constraint.getAnnotation().annotationType().getSimpleName(),
                own != null ? own : violation.getMessage(),
                List.copyOf(arguments.values()));
    }

    /** As Spring spells it: without steps such as {@code <list element>}. */
    static String pathOf(jakarta.validation.Path path) {
        return path.toString().replaceAll("\\.?<[a-z ]+>|<[A-Z]>", "").replace("[]", "");
    }

    private record Inline(
            Object model,
            String attribute,
            @Nullable Object value,
            Map<String, ?> parameters,
            FormTexts texts,
            List<FormError> errors)
            implements RuleContext<Object> {

        @Override
        public void addError(String name, String message, Map<String, ?> more) {
            Map<String, @Nullable Object> all = new HashMap<>(parameters);
            all.putAll(more);
            errors.add(added(texts, model, name, message, all));
        }
    }

    static FormError added(FormTexts texts, Object model, String attribute, String message, Map<String, ?> parameters) {
        Object value = attribute.isEmpty()
                ? model
                : Shape.of(model.getClass()).attribute(attribute).get(model);
        Map<String, @Nullable Object> all = FormTexts.parameters(texts.label(model.getClass(), attribute, null), value);
        all.putAll(parameters);
        return new FormError(attribute, "Rule", texts.message(message, all, null), List.of());
    }
}
