package dev.i18nboot.internal.files;

import java.util.function.Predicate;

/**
 * The categories that a store is asked for.
 *
 * @param unnamed the category of files whose names hold none, such as {@code de.json}
 */
public record CategoryScope(Predicate<String> includes, String unnamed) {}
