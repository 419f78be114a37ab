package dev.i18nboot.core;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.check.TextRules;
import dev.i18nboot.internal.language.Language;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a text against its source, by the rules of the command {@code check}. Immutable. For a message of your application, {@link Catalogs#check(String, String, Locale, String)} finds the source and the settings itself.
 *
 * <pre>{@code
 * List<Finding> findings = TextCheck.in(Locale.GERMAN).check("Hallo, {nmae}", "Hello, {name}");
 * }</pre>
 */
public final class TextCheck {
    private final TextRules rules;

    private TextCheck(TextRules rules) {
        this.rules = rules;
    }

    /** For ICU texts in this language. */
    public static TextCheck in(Locale language) {
        return new TextCheck(TextRules.of(Language.of(language)));
    }

    /** A copy for the texts of another of the {@link Formatters}. Under a formatter of your own, nothing is found. */
    public TextCheck withFormatter(MessageFormatterInterface formatter) {
        return new TextCheck(rules.withFormatter(requireNonNull(formatter, "formatter")));
    }

    /** A copy that knows whether a currency is configured. Without one, <code>{p, number, currency}</code> is a warning. */
    public TextCheck withCurrency(boolean configured) {
        return new TextCheck(rules.withCurrency(configured));
    }

    /**
     * A copy that also allows these parameters, which the code passes.
     *
     * @param mayPassOthers whether it may pass more than these
     */
    public TextCheck withParameters(Set<String> names, boolean mayPassOthers) {
        return new TextCheck(rules.withParameters(names, mayPassOthers));
    }

    /** A copy that knows whether the text is printed as HTML or is escaped, which decides whether a new tag is a fault. */
    public TextCheck withHtml(boolean printedAsHtml) {
        return new TextCheck(rules.withHtml(printedAsHtml));
    }

    /** The faults in a text. The source is null if it is not known, or if this is it. */
    public List<Finding> check(String text, @Nullable String source) {
        return check(Message.of("", text), source);
    }

    /** The same for a message, with all its plural forms. */
    public List<Finding> check(Message message, @Nullable String source) {
        return rules.check(message, source, "");
    }

    /** The names of the parameters that a text needs. Empty if it is broken. */
    public Set<String> parametersOf(String text) {
        return Collections.unmodifiableSet(rules.parametersOf(text));
    }

    /**
     * The source text of a message that the source language's catalog lacks: its {@linkplain Message#source() source} or its id. Null if that is a key such as {@code cart.items}, which says nothing of the placeholders.
     *
     * @param isUsed whether code is known to ask for this id. If not, a single word counts as a key too.
     */
    public static @Nullable String impliedSource(Message message, boolean isUsed) {
        return TextRules.sourceIn(message, isUsed);
    }
}
