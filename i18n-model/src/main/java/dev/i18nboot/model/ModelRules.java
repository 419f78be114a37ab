package dev.i18nboot.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rules for a class and its subclasses, beyond its annotations. Declare them as a bean. Immutable; {@link #on},
 * {@link #when}, {@link #parameters} and {@link #skipOnEmpty} change the rule before them.
 *
 * <pre>{@code
 * ModelRules.of(User.class)
 *         .check(rule -> { if (users.exists(rule.value())) rule.addError("taken"); }, "username", "email").on("signup")
 *         .group(Business.class, "vatNumber").when(user -> user.isCompany())
 * }</pre>
 */
public final class ModelRules<T> {

    /**
     * One rule. It has either an inline validator or a group.
     *
     * @param scenarios empty for all
     */
    public record Rule<T>(
            List<String> attributes,
            @Nullable Consumer<RuleContext<T>> validator,
            @Nullable Class<?> group,
            List<String> scenarios,
            Predicate<T> condition,
            Map<String, ?> parameters,
            boolean skipOnEmpty) {}

    private final Class<T> type;
    private final List<Rule<T>> rules;

    private ModelRules(Class<T> type, List<Rule<T>> rules) {
        this.type = type;
        this.rules = rules;
    }

    /** No rules yet. */
    public static <T> ModelRules<T> of(Class<T> type) {
        return new ModelRules<>(requireNonNull(type, "type"), List.of());
    }

    /** Adds an inline validator, which runs for each of these attributes that is active and not empty. */
    public ModelRules<T> check(Consumer<RuleContext<T>> validator, String... attributes) {
        return add(new Rule<>(
                List.of(attributes),
                requireNonNull(validator, "validator"),
                null,
                List.of(),
                model -> true,
                Map.of(),
                true));
    }

    /** Adds the Bean Validation constraints of a group, for each of these attributes that is active. */
    public ModelRules<T> group(Class<?> group, String... attributes) {
        return add(new Rule<>(
                List.of(attributes), null, requireNonNull(group, "group"), List.of(), model -> true, Map.of(), false));
    }

    /** Limits the last rule to these scenarios. */
    public ModelRules<T> on(String... scenarios) {
        return change(rule -> new Rule<>(
                rule.attributes,
                rule.validator,
                rule.group,
                List.of(scenarios),
                rule.condition,
                rule.parameters,
                rule.skipOnEmpty));
    }

    /** Runs the last rule only if the condition holds. */
    public ModelRules<T> when(Predicate<T> condition) {
        return change(rule -> new Rule<>(
                rule.attributes,
                rule.validator,
                rule.group,
                rule.scenarios,
                rule.condition.and(condition),
                rule.parameters,
                rule.skipOnEmpty));
    }

    /** Gives the last rule parameters, for its validator and its messages. */
    public ModelRules<T> parameters(Map<String, ?> parameters) {
        return change(rule -> new Rule<>(
                rule.attributes,
                rule.validator,
                rule.group,
                rule.scenarios,
                rule.condition,
                Map.copyOf(parameters),
                rule.skipOnEmpty));
    }

    /** Whether the last rule skips null, and an empty text, collection, map or array. */
    public ModelRules<T> skipOnEmpty(boolean skip) {
        return change(rule -> new Rule<>(
                rule.attributes, rule.validator, rule.group, rule.scenarios, rule.condition, rule.parameters, skip));
    }

    /** The class that the rules are for. */
    public Class<T> getType() {
        return type;
    }

    /** The rules, in the order in which they run. */
    public List<Rule<T>> getRules() {
        return rules;
    }

    private ModelRules<T> add(Rule<T> rule) {
        if (rule.attributes.isEmpty()) {
            throw new IllegalArgumentException(
                    "A rule for " + type.getName() + " names no attribute. Name at least one.");
        }
        return new ModelRules<>(
                type, Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    private ModelRules<T> change(UnaryOperator<Rule<T>> change) {
        if (rules.isEmpty()) {
            throw new IllegalStateException("There is no rule to change yet. Call check or group first.");
        }
        return new ModelRules<>(type, rules.subList(0, rules.size() - 1))
                .add(change.apply(rules.get(rules.size() - 1)));
    }
}
