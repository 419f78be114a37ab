package dev.i18nboot.spring;

import java.util.Locale;
import java.util.Map;

/** Renders a Thymeleaf template outside a request, as for a mail, with its translated view if there is one. */
@FunctionalInterface
public interface TranslatedTemplates {

    /** The text of {@code mail/ru/welcome} for {@code mail/welcome} in Russian, else of the original. */
    String process(String template, Map<String, ?> variables, Locale locale);
}
