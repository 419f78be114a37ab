package dev.i18nboot.internal.language;

import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Picks the ICU locale whose data formats a language. */
public final class IcuLocales {

    private static final Map<String, Predicate<String>> KEYWORDS = new TreeMap<>(Map.of(
            "nu",
                    value -> List.of(NumberingSystem.getAvailableNames()).contains(value)
                            || Set.of("native", "traditio", "finance").contains(value),
            "ca",
                    value -> Stream.of(com.ibm.icu.util.Calendar.getKeywordValuesForLocale(
                                    "calendar", ULocale.ROOT, false))
                            .anyMatch(name -> value.equals(ULocale.toUnicodeLocaleType("ca", name))),
            "hc", Set.of("h11", "h12", "h23", "h24")::contains,
            "cf", Set.of("standard", "account")::contains,
            "cu",
                    value -> java.util.Currency.getAvailableCurrencies().stream()
                            .anyMatch(currency -> currency.getCurrencyCode().equalsIgnoreCase(value))));

    private IcuLocales() {}

    /**
     * Only parts that ICU has data for go in. It would keep a made-up name for ever, and it answers for a language
     * that it does not know in the JVM's default one.
     */
    public static ULocale forFormatting(Locale locale) {
        Language language = Language.of(locale);
        ULocale.Builder icu = new ULocale.Builder();
        if (Subtags.hasLocaleData(language.code())) {
            icu.setLanguage(language.code())
                    .setRegion(language.withoutUnknownParts().region());
            if (Subtags.hasLocaleData(language.code(), language.script())) {
                icu.setScript(locale.getScript().isEmpty() ? language.explicitScript() : language.script());
            }
            if (language.tag().equals("en-US-posix") || "posix".equals(locale.getUnicodeLocaleType("va"))) {
                icu.setVariant("POSIX");
            }
        }
        KEYWORDS.forEach((key, isValid) -> {
            String value = locale.getUnicodeLocaleType(key);
            if (value != null && isValid.test(value)) {
                icu.setUnicodeLocaleKeyword(key, value);
            }
        });
        return icu.build();
    }

    /** ICU has plural rules for some languages that it has no other data for. */
    public static ULocale forPluralRules(Locale locale) {
        Language language = Language.of(locale);
        if (Subtags.hasLocaleData(language.code())) {
            return forFormatting(locale);
        }
        return Stream.of(PluralRules.getAvailableULocales())
                .filter(known -> known.getName().equals(language.code()))
                .findFirst()
                .orElse(ULocale.ROOT);
    }
}
