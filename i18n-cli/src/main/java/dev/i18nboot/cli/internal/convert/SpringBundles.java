package dev.i18nboot.cli.internal.convert;

import dev.i18nboot.core.Formatters;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is particular to Spring's {@code messages_de.properties}. */
final class SpringBundles {

    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)\\s*+(?:,\\s*+(\\w+))?");

    private SpringBundles() {}

    /** The language in a bundle's name, or null for a base bundle. */
    static @Nullable Language language(String stem) {
        int split = languageStart(stem);
        return split < 0 ? null : Language.parse(stem.substring(split + 1));
    }

    static String basename(String stem) {
        return languageStart(stem) < 0 ? stem : stem.substring(0, languageStart(stem));
    }

    /** Whether one of the files is a language's bundle of this base name. */
    static boolean hasTranslations(String basename, Set<String> files) {
        return files.stream()
                .filter(file -> file.startsWith(basename + "_") && file.endsWith(".properties"))
                .map(file -> file.substring(0, file.lastIndexOf('.')))
                .anyMatch(stem -> basename(stem).equals(basename));
    }

    /** True for {@code messages_jp} beside {@code messages_en}. */
    static boolean hasUnknownLanguage(String stem, Set<String> files) {
        return language(stem) == null
                && stem.matches(".+_\\p{Alpha}{2,3}")
                && hasTranslations(stem.substring(0, stem.lastIndexOf('_')), files);
    }

    private static int languageStart(String stem) {
        return IntStream.range(stem.lastIndexOf('/') + 1, stem.length())
                .filter(i -> stem.charAt(i) == '_'
                        && Optional.ofNullable(Language.parse(stem.substring(i + 1)))
                                .filter(Language::isKnown)
                                .isPresent())
                .findFirst()
                .orElse(-1);
    }

    /** Formats each message both ways with sample arguments, and reports those that differ. */
    static void reportChanges(CatalogDocument bundle, Locale locale, Consumer<String> report) {
        for (Entry entry : bundle.entries()) {
            Object[] arguments =
                    IntStream.range(0, 10).mapToObj(i -> "<" + i + ">").toArray();
            List<MatchResult> used = ARGUMENT.matcher(entry.text()).results().toList();
            used.stream()
                    .filter(argument -> argument.group(2) != null)
                    .forEach(argument -> arguments[Integer.parseInt(argument.group(1))] =
                            argument.group(2).matches("date|time")
                                    ? Date.from(Instant.parse("2031-03-09T12:00:00Z"))
                                    : (Object) 2);
            String before = used.isEmpty()
                    ? entry.text()
                    : attempt(() -> new java.text.MessageFormat(entry.text(), locale).format(arguments));
            String after = attempt(() -> Formatters.icu()
                    .format(
                            entry.text(),
                            IntStream.range(0, arguments.length)
                                    .boxed()
                                    .collect(Collectors.toMap(String::valueOf, i -> arguments[i])),
                            locale));
            if (!before.equals(after) || entry.isEmpty()) {
                report.accept("line " + entry.line() + ": " + entry.id() + " changes under ICU from "
                        + Excerpt.of(before) + " to " + (entry.isEmpty() ? "untranslated" : Excerpt.of(after)));
            }
        }
    }

    private static String attempt(Supplier<String> format) {
        try {
            return format.get();
        } catch (IllegalArgumentException e) {
            return "(broken: " + Excerpt.ofCause(e) + ")";
        }
    }
}
