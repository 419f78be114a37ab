package dev.i18nboot.internal.values;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.CurrencyAmount;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.ULocale;
import java.text.Format;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One way to write numbers in one locale. */
public final class NumberStyle {

    private final FormatPool<Format> formats;
    private final @Nullable DirectDigits direct;
    private final @Nullable LocalizedNumberFormatter skeleton;

    NumberStyle(Style style, LocaleFormats owner) {
        String text = style.type().equals("number") ? style.skeleton() : null;
        LocalizedNumberFormatter parsed =
                text == null ? null : NumberFormatter.forSkeleton(text).locale(owner.icuLocale());
        this.skeleton = parsed;
        this.formats = new FormatPool<>(() -> parsed != null ? parsed.toFormat() : create(style, owner));
        boolean standard = style.type().equals("number")
                && Set.of("", "integer", "currency").contains(style.keyword());
        this.direct = standard && create(style, owner) instanceof DecimalFormat decimal
                ? DirectDigits.of(decimal, signs(decimal, style.keyword().equals("currency")))
                : null;
    }

    /** Writes a {@link CurrencyAmount} in its own currency. A skeleton also takes any other unit. */
    public String format(Measure value) {
        if (skeleton != null) {
            return skeleton.format(value).toString();
        }
        return formats.use(format -> format.format(
                value instanceof CurrencyAmount && format instanceof DecimalFormat ? value : value.getNumber()));
    }

    public String format(Number value) {
        String text = direct == null ? null : direct.format(value);
        return text != null ? text : formatWithIcu(value);
    }

    private String formatWithIcu(Number value) {
        Number supported = value instanceof Short || value instanceof Byte ? (Number) value.intValue() : value;
        return formats.use(format -> format.format(supported));
    }

    /** The plural keyword of a number as this style shows it: in English, 1 is "one" but 1.0 is "other". */
    @SuppressWarnings("deprecation") // the one way to round as ICU's MessageFormat does
    String pluralKeyword(PluralRules rules, double value) {
        return formats.use(format -> format instanceof DecimalFormat decimal
                ? rules.select(decimal.getFixedDecimal(value))
                : rules.select(value));
    }

    @SuppressWarnings("deprecation") // ICU's own MessageFormat still has "duration"
    private static NumberFormat create(Style style, LocaleFormats owner) {
        ULocale locale = owner.icuLocale();
        return switch (style.type()) {
            case "spellout" -> ruleBased(locale, RuleBasedNumberFormat.SPELLOUT, style);
            case "ordinal" -> ruleBased(locale, RuleBasedNumberFormat.ORDINAL, style);
            case "duration" -> ruleBased(locale, RuleBasedNumberFormat.DURATION, style);
            default ->
                switch (style.keyword()) {
                    case "" -> NumberFormat.getInstance(locale);
                    case "integer" -> NumberFormat.getIntegerInstance(locale);
                    case "percent" -> NumberFormat.getPercentInstance(locale);
                    case "currency" -> NumberFormat.getCurrencyInstance(owner.currencyLocale());
                    default ->
                        new DecimalFormat(
                                style.detail(),
                                new DecimalFormatSymbols(
                                        style.detail().contains("¤") ? owner.currencyLocale() : locale));
                };
        };
    }

    private static NumberFormat ruleBased(ULocale locale, int kind, Style style) {
        RuleBasedNumberFormat format = new RuleBasedNumberFormat(locale, kind);
        String ruleSet = style.detail().strip();
        // Like ICU, use the default rules where this language has no such rule set.
        if (List.of(format.getRuleSetNames()).contains(ruleSet)) {
            format.setDefaultRuleSet(ruleSet);
        }
        return format;
    }

    private static DirectDigits.Signs signs(DecimalFormat format, boolean money) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        return new DirectDigits.Signs(
                symbols.getDigits(),
                money ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator(),
                money ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator(),
                format.isGroupingUsed() ? format.getGroupingSize() : 0,
                format.isGroupingUsed() ? format.getSecondaryGroupingSize() : 0,
                format.getMinimumFractionDigits(),
                format.getMaximumFractionDigits());
    }
}
