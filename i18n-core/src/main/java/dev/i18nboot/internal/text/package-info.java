/** Stored texts made ready to format, and the log of those that are broken. */
@NullMarked
package dev.i18nboot.internal.text;

import org.jspecify.annotations.NullMarked;
