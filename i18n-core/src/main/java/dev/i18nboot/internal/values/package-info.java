/** Writes numbers and dates, and picks plural forms, for one locale. Safe to share between threads. */
@NullMarked
package dev.i18nboot.internal.values;

import org.jspecify.annotations.NullMarked;
