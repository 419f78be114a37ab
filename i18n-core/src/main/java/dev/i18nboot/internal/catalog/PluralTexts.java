package dev.i18nboot.internal.catalog;

import java.util.List;

/** An entry's gettext plural forms, with its file's rule. */
public record PluralTexts(List<String> forms, PluralRule rule) {

    /** The index of the form for a count, or -1 if that form is absent or empty. */
    public int indexFor(long count) {
        long form = rule.form(count == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(count));
        return form >= 0 && form < forms.size() && !forms.get((int) form).isEmpty() ? (int) form : -1;
    }
}
