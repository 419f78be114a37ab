/** Numbers, dates and plural rules of one locale, safe to share between threads. */
@NullMarked
package dev.i18nboot.internal.locale;

import org.jspecify.annotations.NullMarked;
