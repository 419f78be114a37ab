package dev.i18nboot;

import java.util.Locale;
import java.util.Map;

/** Fills a message's placeholders. */
@FunctionalInterface
public interface MessageFormatterInterface {

    /** Formats a message. If this throws, the translator logs the message as broken and tries the next text. */
    String format(String message, Map<String, ?> parameters, Locale locale);
}
