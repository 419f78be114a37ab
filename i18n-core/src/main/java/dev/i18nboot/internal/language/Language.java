package dev.i18nboot.internal.language;

import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A language in its one spelling: modern codes, and the script filled in. So {@code zh_TW} equals
 * {@code zh-Hant-TW}, and {@code iw} equals {@code he}. Absent parts are empty.
 */
public record Language(String code, String script, String region, String variant) {

    /** Reads a language as people write it. Null if the text is none. */
    public static @Nullable Language parse(String text) {
        return LanguageTags.parse(text);
    }

    /** {@code en-XA} and {@code ar-XB}, which disguise the source texts. */
    public static List<Language> pseudoLocales() {
        return List.of(new Language("en", "Latn", "XA", ""), new Language("ar", "Arab", "XB", ""));
    }

    public static Language of(Locale locale) {
        if (locale.getLanguage().indexOf('-') > 0 || locale.getLanguage().indexOf('_') > 0) {
            // new Locale("pt_BR") puts the whole tag in the language.
            Language meant = LanguageTags.parse(locale.getLanguage());
            if (meant != null) {
                return meant;
            }
        }
        return of(locale.getLanguage(), locale.getScript(), locale.getCountry(), locale.getVariant());
    }

    static Language of(String code, String script, String region, String variant) {
        String given = code.toLowerCase(Locale.ROOT);
        Locale modern = Subtags.modernLanguage(given);
        String language = Subtags.withoutLegacyCode(modern.getLanguage().isEmpty() ? given : modern.getLanguage());
        String place = Subtags.modernRegion(region.toUpperCase(Locale.ROOT));
        String writing = script.isEmpty() ? modern.getScript() : script;
        return new Language(
                language,
                writing.isEmpty() ? Subtags.likelyScript(language, place) : writing,
                place,
                variant.toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** Whether a reader of one can read the other: the same language in the same script. */
    public boolean isSameLanguage(Language other) {
        return script.equals(other.script) && writtenAs().equals(other.writtenAs());
    }

    /** This language, then each of its CLDR parents. */
    public List<Language> withParents() {
        return ParentLanguages.chain(this);
    }

    /** The languages to try for it, given those that have a catalog. */
    public List<Language> servedBy(Set<Language> available, Language source) {
        return LanguageChains.serving(this, available, source);
    }

    /** Of candidates in this language, the one at the least CLDR distance; of equals, the first. */
    public Language closestOf(List<Language> candidates) {
        return LanguageChains.closest(this, candidates);
    }

    /** Whether it is what the general one most likely means, as {@code en-US} is for {@code en}. */
    public boolean isLikelyFormOf(Language general) {
        return LanguageChains.isLikelyFormOf(this, general);
    }

    public PluralRules pluralRules(boolean ordinal) {
        return PluralRules.forLocale(
                IcuLocales.forPluralRules(toLocale()),
                ordinal ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL);
    }

    /** Text filed under {@code no} is Bokmål. */
    private String writtenAs() {
        return code.equals("no") ? "nb" : code;
    }

    /** Whether the code is a language's, as opposed to a folder name such as {@code app} or {@code ui}. */
    public boolean isKnown() {
        return Subtags.isLanguage(code);
    }

    /** Without the parts that a client may have made up. */
    public Language withoutUnknownParts() {
        return new Language(code, script, Subtags.isRegion(region) ? region : "", "");
    }

    /** The shortest BCP 47 tag: the script shows only where it is not the likely one. */
    public String tag() {
        return Stream.of(code, explicitScript(), region, variant)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("-"));
    }

    /** What to store: the tag, unless {@link #parse} would not give this language back from it, as for the variant in {@code en@quot}. */
    public String spelling() {
        String withModifier = new Language(code, script, region, "").tag() + "@" + variant;
        return !equals(parse(tag())) && equals(parse(withModifier)) ? withModifier : tag();
    }

    public Locale toLocale() {
        return Locale.forLanguageTag(tag());
    }

    /** As {@link #toLocale()}, but {@link #of} gives this language back even if its variant, such as {@code @quot}, fits no tag. */
    public Locale toExactLocale() {
        Locale usual = toLocale();
        return of(usual).equals(this) ? usual : new Locale(code, region, variant);
    }

    /** The language's name in itself, as a menu shows it. */
    public String ownName() {
        ULocale locale = IcuLocales.forFormatting(toLocale());
        return locale.getLanguage().isEmpty()
                ? tag()
                : LocaleDisplayNames.getInstance(locale, DisplayContext.CAPITALIZATION_FOR_UI_LIST_OR_MENU)
                        .localeDisplayName(toLocale());
    }

    public boolean isRightToLeft() {
        int number = com.ibm.icu.lang.UScript.getCodeFromName(script);
        return number >= 0 && com.ibm.icu.lang.UScript.isRightToLeft(number);
    }

    String explicitScript() {
        return script.equals(Subtags.likelyScript(code, region)) ? "" : script;
    }

    @Override
    public String toString() {
        return tag();
    }
}
