package dev.i18nboot.internal.check;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.BrokenMessageException;
import dev.i18nboot.internal.message.EmptyText;
import dev.i18nboot.internal.message.MessageOutline;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.message.UnusedMarks;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks texts of one language.
 *
 * @param syntax null for a formatter of the user's, whose texts cannot be checked
 * @param passed the parameters that the code is known to pass
 * @param mayPassOthers whether it may pass more than those
 * @param isHtml whether the text is printed as HTML, or escaped; null if that is not known
 */
public record TextRules(
        Language language,
        @Nullable Syntax syntax,
        boolean hasCurrency,
        Set<String> passed,
        boolean mayPassOthers,
        @Nullable Boolean isHtml) {
    private static final Pattern KEY = Pattern.compile("[\\w/-]*[._][\\w./-]+|[a-z]++[A-Z_]\\w*+");
    private static final Pattern WORD_OR_KEY = Pattern.compile("[\\w./-]*");

    public static TextRules of(Language language) {
        return new TextRules(language, Syntax.ICU, false, Set.of(), true, null);
    }

    public TextRules withFormatter(MessageFormatterInterface formatter) {
        return new TextRules(
                language,
                formatter instanceof Syntax builtIn ? builtIn : null,
                hasCurrency,
                passed,
                mayPassOthers,
                isHtml);
    }

    public TextRules withCurrency(boolean configured) {
        return new TextRules(language, syntax, configured, passed, mayPassOthers, isHtml);
    }

    public TextRules withParameters(Set<String> names, boolean others) {
        return new TextRules(language, syntax, hasCurrency, Set.copyOf(names), others, isHtml);
    }

    public TextRules withHtml(boolean html) {
        return new TextRules(language, syntax, hasCurrency, passed, mayPassOthers, html);
    }

    /** The source text of a message that no source catalog has. A key says nothing of the placeholders, and a word does only if it is known to be shown. */
    public static @Nullable String sourceIn(Message message, boolean isUsed) {
        String source = message.source();
        if (source == null || source.equals(message.id())) {
            source = !isUsed && WORD_OR_KEY.matcher(message.id()).matches() ? null : message.id();
        }
        return source == null || KEY.matcher(source).matches() ? null : source;
    }

    /** The source is null if it is not known, or if this is it. */
    public List<Finding> check(Message message, @Nullable String source, String location) {
        if (syntax == null) {
            return List.of();
        }
        TextFindings findings = new TextFindings(message, location, new LinkedHashSet<>());
        for (String text : message.forms()) {
            if (!text.isEmpty()) {
                new MessageChecks(findings, this, syntax)
                        .check(
                                EmptyText.unmarked(UnusedMarks.strip(text)),
                                source == null
                                        ? null
                                        : EmptyText.unmarked(source) + requireNonNullElse(message.pluralId(), ""));
            }
        }
        if (message.pluralId() != null) {
            new PluralChecks(findings, language).check(message);
        }
        return List.copyOf(findings.all());
    }

    /** Empty for a broken text. */
    public Set<String> parametersOf(String text) {
        try {
            return syntax == null
                    ? Set.of()
                    : MessageOutline.of(EmptyText.unmarked(text), syntax).names();
        } catch (BrokenMessageException e) {
            return Set.of();
        }
    }
}
