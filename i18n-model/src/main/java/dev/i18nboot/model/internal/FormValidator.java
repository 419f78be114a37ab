package dev.i18nboot.model.internal;

import jakarta.validation.ValidatorFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a scenario's constraints and rules on an object. Paths whose value could not be converted are skipped. */
public final class FormValidator {

    private final Scenarios scenarios;
    private final ConstraintChecks constraints;
    private final RuleChecks rules;

    FormValidator(Scenarios scenarios, Supplier<ValidatorFactory> validation, FormTexts texts) {
        this.scenarios = scenarios;
        this.constraints = new ConstraintChecks(validation, scenarios, texts);
        this.rules = new RuleChecks(scenarios, constraints);
    }

    /** Whether validating an object of this class may come to a rule. */
    public boolean hasRulesFor(Class<?> type) {
        return rules.reaches(type);
    }

    /** The errors, in the order of the scenario's attributes. */
    public List<FormError> validate(
            Object model, ActiveScenario scenario, Set<String> unconverted, Class<?>... groups) {
        ActiveScenario converted = converted(scenario, unconverted);
        List<FormError> errors = new ArrayList<>(constraints.errors(model, converted, groups));
        errors.addAll(rules.errors(model, converted, true));
        return tidy(errors, scenario, unconverted);
    }

    /** The errors of the rules alone, for an object or the objects in a container. The scenario is null where nothing is filtered. */
    public List<FormError> applyRules(Object value, @Nullable ActiveScenario form, Set<String> unconverted) {
        List<FormError> errors = new ArrayList<>();
        Containers.forEach("", value, (path, model) -> {
            ActiveScenario scenario =
                    form == null ? scenarios.whole(model.getClass()) : scenarios.in(model.getClass(), form);
            tidy(rules.errors(model, converted(scenario, unconverted), form != null), scenario, unconverted)
                    .forEach(error -> errors.add(error.below(path)));
        });
        return errors;
    }

    private static ActiveScenario converted(ActiveScenario scenario, Set<String> unconverted) {
        return scenario.limitedTo(name -> scenario.formClass().spellings(name).noneMatch(unconverted::contains));
    }

    private static List<FormError> tidy(List<FormError> errors, ActiveScenario scenario, Set<String> unconverted) {
        Set<List<String>> seen = new HashSet<>();
        return errors.stream()
                .filter(error -> !unconverted.contains(error.path())
                        && seen.add(List.of(error.path(), error.code(), error.message())))
                .sorted(Comparator.comparing(error -> scenario.active().indexOf(FormError.attributeOf(error.path()))))
                .toList();
    }
}
