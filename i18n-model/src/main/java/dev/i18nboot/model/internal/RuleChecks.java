package dev.i18nboot.model.internal;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.model.ModelRules;
import dev.i18nboot.model.RuleContext;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Runs the {@link ModelRules} of an object, and of the objects that {@code @Valid} leads to from it. */
final class RuleChecks {

    private final Scenarios scenarios;
    private final ConstraintChecks constraints;

    RuleChecks(Scenarios scenarios, ConstraintChecks constraints) {
        this.scenarios = scenarios;
        this.constraints = constraints;
    }

    /** Whether validating an object of this class may come to a rule. */
    boolean reaches(Class<?> type) {
        return scenarios.hasRules() && reaches(type, new HashSet<>());
    }

    private boolean reaches(Class<?> type, Set<Class<?>> seen) {
        return seen.add(type)
                // A subclass may lead anywhere.
                && (!Modifier.isFinal(type.getModifiers())
                        || scenarios.mayHaveRules(type)
                        || cascading(FormClass.of(type))
                                .anyMatch(
                                        attribute -> reaches(FormClass.of(type).innermostOf(attribute), seen)));
    }

    private Stream<Attribute> cascading(FormClass formClass) {
        return formClass.all.isEmpty()
                ? Stream.empty()
                : constraints
                        .validation()
                        .get()
                        .getValidator()
                        .getConstraintsForClass(formClass.type)
                        .getConstrainedProperties()
                        .stream()
                        .filter(RuleChecks::cascades)
                        .flatMap(property -> Stream.ofNullable(formClass.all.get(property.getPropertyName())));
    }

    private static <D extends CascadableDescriptor & ContainerDescriptor> boolean cascades(D descriptor) {
        return descriptor.isCascaded()
                || descriptor.getConstrainedContainerElementTypes().stream().anyMatch(RuleChecks::cascades);
    }

    /** In a form that is filtered, a nested object's rules keep to what is active there. */
    List<FormError> errors(Object model, ActiveScenario scenario, boolean filtered) {
        Function<Class<?>, ActiveScenario> inside = type ->
                scenarios.whole(type).limitedTo(name -> !filtered || scenarios.isActiveInside(scenario, type, name));
        return scenarios.hasRules()
                ? errors(model, scenario, inside, Collections.newSetFromMap(new IdentityHashMap<>()))
                : List.of();
    }

    private List<FormError> errors(
            Object model, ActiveScenario scenario, Function<Class<?>, ActiveScenario> inside, Set<Object> seen) {
        List<FormError> errors = new ArrayList<>();
        if (!seen.add(model)) {
            return errors;
        }
        for (ModelRules.Rule<Object> rule : scenarios.rules(model.getClass(), scenario.name())) {
            rule.attributes().stream()
                    .flatMap(name -> Stream.ofNullable(scenario.activeName(name)))
                    .forEach(name -> run(rule, model, scenario, name, errors));
        }
        FormClass formClass = FormClass.of(model.getClass());
        cascading(formClass)
                .filter(attribute -> scenario.activeName(attribute.name()) != null
                        && reaches(formClass.innermostOf(attribute))
                        && PropertyNode.isTraversable(
                                constraints.validation().get().getTraversableResolver(), model, attribute))
                .forEach(attribute -> Containers.forEach(
                        attribute.name(),
                        attribute.get(model),
                        (path, inner) -> errors(inner, inside.apply(inner.getClass()), inside, seen)
                                .forEach(error -> errors.add(error.below(path)))));
        return errors;
    }

    private void run(
            ModelRules.Rule<Object> rule, Object model, ActiveScenario scenario, String name, List<FormError> errors) {
        Object value = scenario.formClass().attribute(name).get(model);
        if ((rule.skipOnEmpty() && ObjectUtils.isEmpty(value))
                || !rule.condition().test(model)) {
            return;
        }
        if (rule.validator() != null) {
            rule.validator().accept(new Inline(model, name, value, rule.parameters(), constraints.texts(), errors));
        } else {
            constraints.errors(model, scenario.limitedTo(name::equals), requireNonNull(rule.group())).stream()
                    .filter(error -> !error.path().isEmpty())
                    .forEach(errors::add);
        }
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
            errors.add(texts.added(model, name, message, all));
        }
    }
}
