package dev.i18nboot.model.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import dev.i18nboot.model.ModelRules;
import dev.i18nboot.model.Scenario;
import jakarta.validation.ValidatorFactory;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every class's scenarios and rules. */
public final class Scenarios {

    private final Supplier<List<ModelRules<?>>> source;
    private final Supplier<ValidatorFactory> validation;
    private final Map<FormClass, Map<String, ActiveScenario>> byShape = new ConcurrentHashMap<>();

    private volatile @Nullable List<ModelRules<?>> rules;

    /** The rules are fetched at their first use, since a service that one needs may itself need the models. */
    Scenarios(Supplier<List<ModelRules<?>>> source, Supplier<ValidatorFactory> validation) {
        this.source = source;
        this.validation = validation;
    }

    /** Throws if a rule names an attribute or scenario that its class does not have. */
    public List<ModelRules<?>> allRules() {
        List<ModelRules<?>> known = rules;
        if (known == null) {
            known = List.copyOf(source.get());
            known.forEach(Scenarios::check);
            rules = known;
        }
        return known;
    }

    private static void check(ModelRules<?> set) {
        for (ModelRules.Rule<?> rule : set.getRules()) {
            FormClass formClass = FormClass.of(set.getType());
            rule.attributes().forEach(formClass::attribute);
            rule.scenarios().forEach(name -> requireScenario(formClass, name));
        }
    }

    private static void requireScenario(FormClass formClass, String name) {
        Set<String> names =
                new LinkedHashSet<>(formClass.annotations.scenarios().keySet());
        if (hasImplicitDefault(formClass)) {
            names.add(Scenario.DEFAULT);
        }
        if (!names.contains(name)) {
            throw new InvalidValueException(
                    formClass.type.getName() + " has no scenario " + Excerpt.of(name),
                    "Use one of " + names + ", or declare it with @Scenario");
        }
    }

    private static boolean hasImplicitDefault(FormClass formClass) {
        return formClass.annotations.scenarios().isEmpty() || formClass.annotations.keepsDefault();
    }

    public ActiveScenario named(Class<?> type, String name) {
        ActiveScenario scenario = of(type).get(name);
        if (scenario == null) {
            requireScenario(FormClass.of(type), name);
        }
        return requireNonNull(scenario);
    }

    /** The scenario for a class that is bound without one: its default, else one in which nothing is safe. */
    public ActiveScenario unnamed(Class<?> type) {
        return requireNonNullElse(of(type).get(Scenario.DEFAULT), allActive(type, "", false));
    }

    /** The scenario of an object that is bound and validated as Spring does it: no attribute is left out. */
    public ActiveScenario whole(Class<?> type) {
        return allActive(type, Scenario.DEFAULT, true);
    }

    private static ActiveScenario allActive(Class<?> type, String name, boolean safe) {
        List<String> attributes = List.copyOf(FormClass.of(type).attributes.keySet());
        return new ActiveScenario(FormClass.of(type), name, attributes, safe ? attributes : List.of());
    }

    /** The scenario as a subclass has it, which may have declared it again. */
    public ActiveScenario in(Class<?> subclass, ActiveScenario scenario) {
        return FormClass.of(subclass).annotations.scenarios().containsKey(scenario.name())
                ? named(subclass, scenario.name())
                : new ActiveScenario(FormClass.of(subclass), scenario.name(), scenario.active(), scenario.safe());
    }

    /** Whether a property of an object inside a form is validated. One that no request can set is not, unless it is listed. */
    public boolean isActiveInside(ActiveScenario form, Class<?> type, String property) {
        FormAnnotations annotations = FormAnnotations.of(type);
        String name = form.type().isAssignableFrom(type) ? form.name() : Scenario.DEFAULT;
        if (annotations.scenarios().containsKey(name)) {
            return named(type, name).activeName(property) != null;
        }
        return annotations.narrowed() == null || whole(type).activeName(property) != null;
    }

    /** Whether there are rules for the class, or for a class that it may turn out to be. */
    boolean mayHaveRules(Class<?> type) {
        return allRules().stream()
                .anyMatch(set -> set.getType().isAssignableFrom(type) || type.isAssignableFrom(set.getType()));
    }

    boolean hasRules() {
        return !allRules().isEmpty();
    }

    @SuppressWarnings("unchecked") // each rule is for a supertype
    List<ModelRules.Rule<Object>> rules(Class<?> type, String scenario) {
        return allRules().stream()
                .filter(set -> set.getType().isAssignableFrom(type))
                .flatMap(set -> ((ModelRules<Object>) set).getRules().stream())
                .filter(rule -> rule.scenarios().isEmpty() || rule.scenarios().contains(scenario))
                .toList();
    }

    private Map<String, ActiveScenario> of(Class<?> type) {
        allRules(); // fetching them runs the application's code, which must not happen inside the map
        return byShape.computeIfAbsent(FormClass.of(type), formClass -> {
            Map<String, ActiveScenario> scenarios = new LinkedHashMap<>();
            formClass
                    .annotations
                    .scenarios()
                    .forEach((name, listed) -> scenarios.put(name, ActiveScenario.of(formClass, name, listed)));
            if (hasImplicitDefault(formClass)) {
                scenarios.putIfAbsent(
                        Scenario.DEFAULT, ActiveScenario.of(formClass, Scenario.DEFAULT, withRules(formClass)));
            }
            return scenarios;
        });
    }

    private List<String> withRules(FormClass formClass) {
        Set<String> ruled = new HashSet<>();
        validation
                .get()
                .getValidator()
                .getConstraintsForClass(formClass.type)
                .getConstrainedProperties()
                .forEach(property -> ruled.add(property.getPropertyName()));
        rules(formClass.type, Scenario.DEFAULT).forEach(rule -> ruled.addAll(rule.attributes()));
        return formClass.attributes.keySet().stream().filter(ruled::contains).toList();
    }
}
