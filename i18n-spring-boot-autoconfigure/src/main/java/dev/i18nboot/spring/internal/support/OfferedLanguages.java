package dev.i18nboot.spring.internal.support;

import dev.i18nboot.internal.language.Language;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The languages that a site offers, and which of them a visitor gets. */
public final class OfferedLanguages {

    private static final Pattern WEIGHT = Pattern.compile("[qQ] *= *(0(?:\\.[0-9]*)?|1(?:\\.0*)?)");

    /** Those past this many in a header are ignored. */
    private static final int MAX_RANGES = 32;

    private final List<Language> offered;

    public OfferedLanguages(Collection<Language> offered) {
        this.offered = List.copyOf(new LinkedHashSet<>(offered));
    }

    public List<Language> all() {
        return offered;
    }

    /** One entry for each choice that a visitor can tell apart: {@code en-US} is left out beside {@code en}. */
    public List<Language> choices() {
        return offered.stream()
                .filter(language -> language.region().isEmpty()
                        || offered.stream()
                                .noneMatch(other -> other.region().isEmpty() && language.isLikelyFormOf(other)))
                .toList();
    }

    /** The choice that serves a locale, or null. */
    public @Nullable Language choiceFor(Locale locale) {
        Language language = Language.of(locale);
        List<Language> choices = choices();
        return language.servedBy(Set.copyOf(choices), Language.of(Locale.ROOT)).stream()
                .filter(choices::contains)
                .findFirst()
                .orElse(null);
    }

    /** The locale for a visitor's tag, with the visitor's region; null if it is malformed or not offered. */
    public @Nullable Locale match(String tag) {
        Language wanted = Language.parse(tag);
        if (wanted == null) {
            return null;
        }
        if (offered.contains(wanted)) {
            return wanted.toLocale();
        }
        Language plain = wanted.withoutUnknownParts();
        if (plain.withParents().stream().anyMatch(offered::contains)) {
            return plain.toLocale();
        }
        List<Language> related = offered.stream()
                .filter(plain::isSameLanguage)
                // A pseudo-locale serves only those who ask for it.
                .filter(language -> !language.region().matches("X[AB]"))
                .toList();
        if (related.isEmpty()) {
            return null;
        }
        return (plain.region().isEmpty() ? plain.closestOf(related) : plain).toLocale();
    }

    /** The offered language with the highest weight in an {@code Accept-Language} header, or null. */
    public @Nullable Locale matchHeader(String header) {
        String[] ranges = header.split(",", MAX_RANGES + 1);
        Locale best = null;
        double bestWeight = 0;
        for (int i = 0; i < Math.min(ranges.length, MAX_RANGES); i++) {
            String[] parts = ranges[i].split(";", 2);
            double weight = parts.length == 1 ? 1 : weight(parts[1]);
            Locale locale = weight > bestWeight ? match(parts[0]) : null;
            if (locale != null) {
                best = locale;
                bestWeight = weight;
            }
        }
        return best;
    }

    private static double weight(String parameter) {
        Matcher weight = WEIGHT.matcher(parameter.strip());
        return weight.matches() ? Double.parseDouble(weight.group(1)) : 0;
    }
}
