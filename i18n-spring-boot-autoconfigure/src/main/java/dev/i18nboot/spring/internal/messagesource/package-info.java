/** Puts the catalogs in front of the application's own {@code MessageSource}. */
@NullMarked
package dev.i18nboot.spring.internal.messagesource;

import org.jspecify.annotations.NullMarked;
