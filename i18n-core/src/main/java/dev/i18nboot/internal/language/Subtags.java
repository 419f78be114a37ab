package dev.i18nboot.internal.language;

import com.ibm.icu.util.ULocale;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What CLDR knows of subtags. ICU remembers every locale name that it is ever given, so only names from small, fixed
 * sets go to it from here.
 */
final class Subtags {

    private static final Set<String> LANGUAGES = new HashSet<>(List.of(Locale.getISOLanguages()));
    private static final Set<String> REGIONS = new HashSet<>(List.of(Locale.getISOCountries()));
    private static final Set<String> WITH_LOCALE_DATA = new HashSet<>();
    private static final Set<String> WITH_SEVERAL_SCRIPTS = new HashSet<>(List.of("mn", "ms", "ha", "tg", "ky", "ug"));
    private static final Set<String> SCRIPTED = new HashSet<>();
    private static final Map<String, String> LIKELY_SCRIPTS = new ConcurrentHashMap<>();
    private static final Map<String, Locale> MODERN_LANGUAGES = new ConcurrentHashMap<>();
    private static final Map<String, String> MODERN_REGIONS = new ConcurrentHashMap<>();

    static {
        for (ULocale locale : ULocale.getAvailableLocales()) {
            String language = locale.getLanguage();
            WITH_LOCALE_DATA.add(language);
            REGIONS.add(locale.getCountry());
            if (!locale.getScript().isEmpty()) {
                WITH_SEVERAL_SCRIPTS.add(language);
                SCRIPTED.add(language + '_' + locale.getScript());
            }
        }
        LANGUAGES.addAll(WITH_LOCALE_DATA);
        REGIONS.remove("");
    }

    private Subtags() {}

    static boolean isLanguage(String code) {
        return LANGUAGES.contains(code);
    }

    static boolean isRegion(String region) {
        return REGIONS.contains(region);
    }

    static boolean hasLocaleData(String code) {
        return WITH_LOCALE_DATA.contains(code);
    }

    static boolean hasLocaleData(String code, String script) {
        return SCRIPTED.contains(code + '_' + script);
    }

    /** {@code iw} gives {@code he}, and {@code sh} gives {@code sr-Latn}. An unknown code gives the root. */
    static Locale modernLanguage(String code) {
        if (!isLanguage(code) && !code.equals("sh")) {
            return Locale.ROOT;
        }
        return MODERN_LANGUAGES.computeIfAbsent(
                code, known -> ULocale.createCanonical(known).toLocale());
    }

    /** Undoes {@code java.locale.useOldISOCodes}. */
    static String withoutLegacyCode(String code) {
        return switch (code) {
            case "iw" -> "he";
            case "in" -> "id";
            case "ji" -> "yi";
            default -> code;
        };
    }

    /** {@code UK} gives {@code GB}. */
    static String modernRegion(String region) {
        if (isRegion(region) || region.length() != 2 || !region.chars().allMatch(c -> c >= 'A' && c <= 'Z')) {
            return region;
        }
        return MODERN_REGIONS.computeIfAbsent(
                region, old -> ULocale.createCanonical("und_" + old).getCountry());
    }

    static String likelyScript(String code, String region) {
        if (!isLanguage(code)) {
            return "";
        }
        String name = WITH_SEVERAL_SCRIPTS.contains(code) && isRegion(region) ? code + '_' + region : code;
        return LIKELY_SCRIPTS.computeIfAbsent(
                name, known -> ULocale.addLikelySubtags(new ULocale(known)).getScript());
    }
}
