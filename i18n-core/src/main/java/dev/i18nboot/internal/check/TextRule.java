package dev.i18nboot.internal.check;

import dev.i18nboot.catalog.Finding;
import java.util.Locale;

/** The rules that need no more than a text and its source, with how much each matters. */
enum TextRule {
    SYNTAX(Finding.Severity.ERROR),
    FOREIGN_SYNTAX(Finding.Severity.WARNING),
    UNKNOWN_PLACEHOLDER(Finding.Severity.ERROR),
    DROPPED_PLACEHOLDER(Finding.Severity.WARNING),
    ARGUMENT_TYPE(Finding.Severity.WARNING),
    SELECT_KEY(Finding.Severity.WARNING),
    PLURAL_FORM(Finding.Severity.WARNING),
    PLURAL_NUMBER(Finding.Severity.WARNING),
    APOSTROPHE(Finding.Severity.ERROR),
    TAG(Finding.Severity.WARNING),
    SPELLOUT_RULE_SET(Finding.Severity.WARNING),
    CURRENCY(Finding.Severity.WARNING);

    final Finding.Severity severity;

    TextRule(Finding.Severity severity) {
        this.severity = severity;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
