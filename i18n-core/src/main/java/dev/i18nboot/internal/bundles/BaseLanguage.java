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
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weighs whether the base file, whose name has no language, is in the source language. */
record BaseLanguage(List<Bundles.File> files, Language source) {
    /** A language menu has texts in every language. */
    private static final Pattern OF_A_MENU = Pattern.compile("(?i)lang|locale|countr");

    /** Fewer texts say too little for anything but a question. */
    private static final int ENOUGH = 5;

    Bundles.Base judge() {
        Map<String, String> base = texts(Locale.ROOT::equals);
        List<Locale> own = locales()
                .filter(locale -> Language.of(locale).isSameLanguage(source))
                .toList();
        String doubt = null;
        String inPart = null;
        for (Locale locale : own) {
            Map<String, String> texts = texts(locale::equals);
            long shared = base.keySet().stream().filter(texts::containsKey).count();
            long differing = shared - Resemblance.alike(base, texts);
            // A file that overrides a few texts has just those that differ.
            boolean isWhole = locale.getCountry().isEmpty()
                    ? shared * 2 >= base.size() || (shared >= 20 && shared * 5 >= base.size())
                    : shared * 4 > base.size() * 3L;
            if (differing * 2 > shared) {
                String reason = differing + " of the " + shared + " texts that it shares with the "
                        + Language.of(locale) + " bundle differ from those";
                doubt = isWhole ? reason : doubt;
                inPart = locale.getCountry().isEmpty() ? reason : inPart;
            } else if (shared > 0 && isWhole) {
                return new Bundles.Base(source, null);
            }
        }
        doubt = doubt != null ? doubt : foreignLetters(base);
        if (doubt != null) {
            return new Bundles.Base(likely(base), doubt);
        }
        return own.stream().anyMatch(locale -> texts(locale::equals).isEmpty())
                ? new Bundles.Base(source, null)
                : byWeakerSigns(base, inPart);
    }

    /** Another language's file that is empty or a copy may mean that the base is in it, or that nobody has translated it yet. And a few other texts in the source language may be overrides, or the start of a translation. */
    private Bundles.Base byWeakerSigns(Map<String, String> base, @Nullable String differsInPart) {
        boolean isEnglish = source.code().equals("en");
        if (base.isEmpty() || (isEnglish && Resemblance.lookEnglish(base.values()))) {
            return new Bundles.Base(source, null);
        }
        Language twin = twin(base).map(Language::of).orElse(null);
        List<String> sentences = base.values().stream()
                .filter(text -> Resemblance.words(text).size() > 3)
                .toList();
        if (isEnglish && sentences.size() >= ENOUGH && !Resemblance.lookEnglish(sentences)) {
            return new Bundles.Base(likely(base), "its sentences have hardly an English word");
        }
        String doubt = differsInPart != null || twin == null
                ? differsInPart
                : "the " + twin + " bundle is empty or has the same texts, and no " + source.code() + " one is";
        return new Bundles.Base(doubt != null && isEnglish && base.size() >= ENOUGH ? likely(base) : source, doubt);
    }

    private Stream<Locale> locales() {
        return files.stream()
                .filter(file -> !file.isBase())
                .map(Bundles.File::locale)
                .distinct();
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

    private List<Locale> others() {
        return locales()
                .filter(locale -> !Language.of(locale).isSameLanguage(source))
                .toList();
    }

    /** The other language whose file agrees with the base the most, else one whose file is empty. */
    private Optional<Locale> twin(Map<String, String> base) {
        Map<Locale, Long> agreeing = others().stream()
                .collect(Collectors.toMap(locale -> locale, locale -> Resemblance.alike(base, texts(locale::equals))));
        return others().stream()
                .filter(locale -> requireNonNull(agreeing.get(locale)) * 4 > base.size() * 3L)
                .max(Comparator.comparing(agreeing::get))
                .or(() -> others().stream()
                        .filter(locale -> texts(locale::equals).isEmpty())
                        .findFirst());
    }

    /** A twin's language, else the only one that has just an unusual region's file, such as {@code de_AT}. */
    private @Nullable Language likely(Map<String, String> base) {
        List<Locale> regional = others().stream()
                .filter(locale -> !others().contains(new Locale(locale.getLanguage())))
                .toList();
        return twin(base)
                .or(() -> regional.stream()
                        .filter(locale -> regional.size() == 1
                                && !Language.of(locale).isLikelyFormOf(Language.of(new Locale(locale.getLanguage()))))
                        .findFirst())
                .map(Language::of)
                .map(language -> new Language(language.code(), language.script(), "", ""))
                .orElse(null);
    }
}
