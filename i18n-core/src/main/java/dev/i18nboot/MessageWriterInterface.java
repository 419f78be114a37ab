package dev.i18nboot;

import java.util.Locale;
import java.util.Map;

/** Stores texts. */
@FunctionalInterface
public interface MessageWriterInterface {

    /** Adds these texts by id, or replaces them. The category's other messages stay. */
    void write(String category, Locale locale, Map<String, String> messages);
}
