package dev.i18nboot.internal.catalog;

/** Picks one of an entry's gettext plural forms. */
@FunctionalInterface
public interface PluralRule {

    /** gettext's rule for a file that declares none. */
    PluralRule GERMANIC = count -> count == 1 ? 0 : 1;

    /** The form's index, which a faulty rule may put out of range. */
    long form(long count);
}
