/** Turns {@code i18n.*} into a translator. Like all of {@code internal}, not API. */
@NullMarked
package dev.i18nboot.spring.internal.config;

import org.jspecify.annotations.NullMarked;
