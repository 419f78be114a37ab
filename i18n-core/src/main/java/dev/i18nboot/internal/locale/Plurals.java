package dev.i18nboot.internal.locale;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;

/** The cardinal or ordinal plural rules of one locale. */
public final class Plurals {

    private final PluralRules rules;

    Plurals(ULocale locale, boolean ordinal) {
        this.rules = PluralRules.forLocale(
                locale, ordinal ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL);
    }

    /** The keyword, such as {@code few}, for a number that is shown in the given style. */
    public String keyword(double value, NumberStyle shownAs) {
        return shownAs.pluralKeyword(rules, value);
    }
}
