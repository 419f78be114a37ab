package dev.i18nboot.internal.values;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import org.jspecify.annotations.Nullable;

/** The cardinal or ordinal plural rules of one locale. */
public final class Plurals {

    private final PluralRules rules;

    /** The fast path: the keywords of small whole numbers, each asked of ICU once. Threads may race to fill a cell. */
    private final @Nullable PluralKeyword[] small = new PluralKeyword[1000];

    Plurals(ULocale locale, boolean ordinal) {
        this.rules = PluralRules.forLocale(
                locale, ordinal ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL);
    }

    /** The keyword for a number that is shown in the locale's plain style. */
    public PluralKeyword keyword(double value, LocaleFormats formats) {
        int whole = (int) value;
        if (whole != value || whole < 0) {
            return keyword(value, formats.number());
        }
        PluralKeyword keyword = whole < small.length ? small[whole] : null;
        if (keyword == null) {
            // Right only up to Integer.MAX_VALUE.
            keyword = PluralKeyword.of(rules.select(value));
            if (whole < small.length) {
                small[whole] = keyword;
            }
        }
        return keyword;
    }

    /** The keyword for a number that is shown in the given style. */
    public PluralKeyword keyword(double value, NumberStyle shownAs) {
        return PluralKeyword.of(shownAs.pluralKeyword(rules, value));
    }
}
