package dev.i18nboot.cli.internal.migrate;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.cli.internal.bundles.BundleUses;
import dev.i18nboot.cli.internal.bundles.KeyUses;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.core.TextCheck;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.document.Entry;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a bundle's text the form in which a catalog shows the same, and knows in which ways the code asks for it. */
public final class Rewriter {
    private static final Pattern ONLY_ICU = Pattern.compile(
            "\\{\\s*+(?:\\w++\\s*+,\\s*+(?:plural|select|spellout|ordinal)|\\p{L}\\w*+\\s*+,\\s*+(?:number|date|time))");

    private final Map<String, Entry> sources;
    private final BundleUses uses;
    private final MessageFormatterInterface formatter;

    /** The formatter is that of the catalogs. */
    public Rewriter(Bundles bundles, BundleUses uses, MessageFormatterInterface formatter) {
        this.sources = bundles.sourceTexts();
        this.uses = uses;
        this.formatter = formatter;
    }

    MessageFormatterInterface formatter() {
        return formatter;
    }

    @Nullable
    String fetchingAnyKey() {
        return uses.fetchingAnyKey();
    }

    KeyUses uses(String key) {
        return uses.of(key);
    }

    String rewrite(String key, String text) {
        return Bundles.keepingEmpty(
                formatter.equals(Formatters.icu()) && !isIcuAlready(text) ? asIcu(key, text) : text);
    }

    /** Spring cannot format it, so it was written for another formatter. */
    private static boolean isIcuAlready(String text) {
        return ONLY_ICU.matcher(text).find()
                && !TextCheck.in(Locale.ROOT).parametersOf(text).isEmpty();
    }

    private String asIcu(String key, String text) {
        KeyUses calls = uses.of(key);
        if (isConstraints(key, text)) {
            // Spring formats what Bean Validation has left, if that has a {0}.
            return Bundles.plainAsIcu(text.contains("{0}") ? text.replace("''", "'") : text, name -> true);
        }
        boolean isPattern =
                getsArguments(key, text) || (!calls.isFetchedAsWritten() && text.contains("''") && !text.contains("{"));
        return isPattern
                ? Bundles.patternAsIcu(text, numbers(key, text))
                : Bundles.plainAsIcu(
                        text, name -> name.matches("\\d+") || calls.exact().isEmpty());
    }

    boolean isConstraints(String key, String text) {
        KeyUses calls = uses.of(key);
        return calls.isConstraints() || (calls.all().findAny().isEmpty() && text.contains("${validatedValue"));
    }

    private boolean hasPlaceholder(String key, String text) {
        Entry source = sources.get(key);
        return Bundles.hasPlaceholder(text) || (source != null && Bundles.hasPlaceholder(source.text()));
    }

    /** As the look-ups show, or else a placeholder. */
    boolean getsArguments(String key, String text) {
        KeyUses calls = uses.of(key);
        return !isConstraints(key, text)
                && (calls.isFormatted() || (hasPlaceholder(key, text) && !calls.isOnlyFetchedAsWritten()));
    }

    /** The text, or its source if it shows no argument, as when it is broken. */
    String soundText(String key, String text) {
        Entry source = sources.get(key);
        return source != null && Bundles.argumentsOf(text).isEmpty() ? source.text() : text;
    }

    /** The arguments that the text or its source formats as numbers. A bare placeholder for one keeps its grouping. */
    Set<String> numbers(String key, String text) {
        return Stream.concat(
                        Stream.of(text), Stream.ofNullable(sources.get(key)).map(Entry::text))
                .flatMap(each -> Bundles.argumentsOf(each).entrySet().stream())
                .filter(argument -> argument.getValue().contains("number")
                        || argument.getValue().contains("choice"))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
