package dev.i18nboot.spring.internal.thymeleaf;

import dev.i18nboot.internal.language.Language;

/**
 * An offered language, as templates see it.
 *
 * @param name the language's name in itself
 * @param url the current page in this language
 */
public record LanguageLink(String tag, String name, String dir, String url, boolean current) {

    static LanguageLink of(Language language, String url, boolean current) {
        return new LanguageLink(language.tag(), language.ownName(), direction(language), url, current);
    }

    static String direction(Language language) {
        return language.isRightToLeft() ? "rtl" : "ltr";
    }
}
