package dev.i18nboot.cli.internal.check;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.util.Locale;
import java.util.stream.Stream;

/** What is checked, and how much it matters unless the user says otherwise. */
public enum Rule {
    SYNTAX(Severity.ERROR),
    FOREIGN_SYNTAX(Severity.WARNING),
    UNKNOWN_PLACEHOLDER(Severity.ERROR),
    DROPPED_PLACEHOLDER(Severity.WARNING),
    PLURAL_FORM(Severity.WARNING),
    APOSTROPHE(Severity.ERROR),
    TAG(Severity.WARNING),
    SPELLOUT_RULE_SET(Severity.WARNING),
    CURRENCY(Severity.WARNING),
    DUPLICATE_KEY(Severity.WARNING),
    MISSING(Severity.WARNING),
    UNUSED(Severity.INFO),
    MISSING_PARAMETER(Severity.ERROR),
    COVERAGE(Severity.ERROR),
    SOURCE(Severity.WARNING);

    final Severity severity;

    Rule(Severity severity) {
        this.severity = severity;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Rule withId(String id) {
        return Stream.of(values())
                .filter(rule -> rule.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        "There is no rule " + Excerpt.of(id),
                        "Use one of " + Stream.of(values()).map(Rule::id).toList()));
    }
}
