package dev.i18nboot.internal.bundles;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import dev.i18nboot.internal.language.IcuLocales;
import dev.i18nboot.internal.language.Language;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weighs whether the base file, whose name has no language, is in the source language. */
record BaseLanguage(List<Bundles.File> files, Language source) {
    /** A language menu has texts in every language. */
    private static final Pattern OF_A_MENU = Pattern.compile("(?i)lang|locale|countr");

    Bundles.Base judge() {
        Map<String, String> base = texts(Locale.ROOT::equals);
        Map<String, String> own = texts(this::isTheSource);
        long shared = base.keySet().stream().filter(own::containsKey).count();
        long same = same(base, own);
        boolean tells = shared > 0 && shared * 10 >= base.size();
        String doubt = tells
                ? (same * 2 < shared
                        ? (shared - same) + " of the " + shared + " texts that it shares with the " + source.code()
                                + " bundle differ from those"
                        : null)
                : foreignLetters(base);
        return new Bundles.Base(doubt == null ? source : likely(base), doubt);
    }

    /** {@code en} or {@code en_US} for {@code en-US}. Another region's file holds just what differs. */
    private boolean isTheSource(Locale locale) {
        Language language = Language.of(locale);
        return !locale.equals(Locale.ROOT)
                && language.isSameLanguage(source)
                && (language.region().isEmpty() || language.equals(source));
    }

    private Map<String, String> texts(Predicate<Locale> wanted) {
        Map<String, String> texts = new HashMap<>();
        files.stream()
                .filter(file -> wanted.test(file.locale()))
                .forEach(file -> file.content().served().forEach((key, entry) -> {
                    if (entry.text().codePoints().anyMatch(Character::isLetter)) {
                        texts.putIfAbsent(key, entry.text());
                    }
                }));
        return texts;
    }

    private static long same(Map<String, String> base, Map<String, String> other) {
        return base.entrySet().stream()
                .filter(text -> alike(text.getValue(), other.get(text.getKey())))
                .count();
    }

    /** A reworded text keeps half of its words, and a translated one does not. */
    private static boolean alike(String text, @Nullable String other) {
        List<String> words = words(text);
        return other != null && words.stream().filter(words(other)::contains).count() * 2 >= words.size();
    }

    private static List<String> words(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT)
                        .replaceAll("<[^<>]*+>|\\{[^{}]*+}", " ")
                        .split("\\P{L}+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private @Nullable String foreignLetters(Map<String, String> base) {
        List<String> beyondAscii = base.entrySet().stream()
                .filter(text -> !OF_A_MENU.matcher(text.getKey()).find())
                .map(Map.Entry::getValue)
                .filter(text -> text.codePoints().anyMatch(c -> c > 127 && Character.isLetter(c)))
                .toList();
        boolean isLatin = source.script().equals("Latn");
        if (!isLatin) {
            return base.size() >= 3 && beyondAscii.size() * 4 < base.size()
                    ? "most of its texts have only Latin letters"
                    : null;
        }
        if (beyondAscii.isEmpty()) {
            return null;
        }
        UnicodeSet letters =
                LocaleData.getExemplarSet(IcuLocales.forFormatting(source.toLocale()), UnicodeSet.ADD_CASE_MAPPINGS);
        long foreign = beyondAscii.stream()
                .filter(text ->
                        text.codePoints().anyMatch(c -> c > 127 && Character.isLetter(c) && !letters.contains(c)))
                .count();
        return foreign * 8 >= base.size() && (foreign >= 3 || foreign * 2 > base.size())
                ? foreign + " of its " + base.size() + " texts have letters that " + source.code() + " does not use"
                : null;
    }

    /** The language whose file agrees with the base the most, else one whose file is empty, else the only one that has just regions' files. */
    private @Nullable Language likely(Map<String, String> base) {
        List<Locale> others = files.stream()
                .map(Bundles.File::locale)
                .distinct()
                .filter(locale ->
                        !locale.equals(Locale.ROOT) && !Language.of(locale).isSameLanguage(source))
                .toList();
        Map<Locale, Long> agreeing = others.stream()
                .collect(Collectors.toMap(locale -> locale, locale -> same(base, texts(locale::equals))));
        List<Locale> regional = others.stream()
                .filter(locale -> others.stream().noneMatch(new Locale(locale.getLanguage())::equals))
                .toList();
        return others.stream()
                .filter(locale -> requireNonNull(agreeing.get(locale)) * 2 > base.size())
                .max(Comparator.comparing(agreeing::get))
                .or(() -> others.stream()
                        .filter(locale -> texts(locale::equals).isEmpty())
                        .findFirst())
                .or(() -> regional.stream()
                        .filter(locale -> regional.size() == 1
                                && !Language.of(locale).isLikelyFormOf(Language.of(new Locale(locale.getLanguage()))))
                        .findFirst())
                .map(Language::of)
                .map(language -> new Language(language.code(), language.script(), "", ""))
                .orElse(null);
    }
}
