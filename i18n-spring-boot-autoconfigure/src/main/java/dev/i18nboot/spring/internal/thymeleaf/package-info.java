/** The {@code #i18n} object in templates. */
@NullMarked
package dev.i18nboot.spring.internal.thymeleaf;

import org.jspecify.annotations.NullMarked;
