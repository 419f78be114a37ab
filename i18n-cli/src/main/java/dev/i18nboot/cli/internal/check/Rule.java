package dev.i18nboot.cli.internal.check;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.util.Locale;
import java.util.stream.Stream;

/** What is checked, and how much it matters unless the user says otherwise. */
public enum Rule {
    SYNTAX(Severity.ERROR, "A broken message"),
    FOREIGN_SYNTAX(Severity.WARNING, "Placeholders of another tool"),
    UNKNOWN_PLACEHOLDER(Severity.ERROR, "A placeholder that the source lacks"),
    DROPPED_PLACEHOLDER(Severity.WARNING, "A placeholder that the translation lacks"),
    ARGUMENT_TYPE(Severity.WARNING, "A placeholder whose type differs from the source's"),
    SELECT_KEY(Severity.WARNING, "A translated key of a select"),
    PLURAL_FORM(Severity.WARNING, "A missing plural form"),
    PLURAL_NUMBER(Severity.WARNING, "A plural form that serves several numbers and does not show the number"),
    APOSTROPHE(Severity.ERROR, "An apostrophe that quotes a placeholder"),
    TAG(Severity.WARNING, "A tag that the translation lost or invented"),
    SPELLOUT_RULE_SET(Severity.WARNING, "A rule set that the language does not have"),
    CURRENCY(Severity.WARNING, "A currency that is left to the visitor's region"),
    DUPLICATE_KEY(Severity.WARNING, "A key that is given twice"),
    NORMALIZATION(Severity.WARNING, "An id that differs from a used one only in Unicode normalisation"),
    ENCODING(Severity.ERROR, "A bundle that is not in the encoding in which Spring reads it"),
    EMPTY(Severity.WARNING, "An empty translation in a bundle, which hides the source text"),
    CATEGORY_CASE(Severity.WARNING, "Categories that differ only in case"),
    LANGUAGE_FOLDER(Severity.WARNING, "A folder that looks like a language and is not read as one"),
    MISSING(Severity.WARNING, "An untranslated message"),
    UNUSED(Severity.INFO, "A message that nothing uses"),
    DOUBT(Severity.INFO, "Something that keeps messages from being proved unused"),
    MISSING_PARAMETER(Severity.ERROR, "A call that lacks an argument of its message"),
    COVERAGE(Severity.ERROR, "A language with too little translated"),
    STORE(Severity.WARNING, "A store whose catalogs cannot be read from here"),
    SOURCE(Severity.WARNING, "A source file that cannot be parsed");

    final Severity severity;
    final String description;

    Rule(Severity severity, String description) {
        this.severity = severity;
        this.description = description;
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
