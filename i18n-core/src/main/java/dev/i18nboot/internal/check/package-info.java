/** The rules for one text, which {@code check}, a database write and {@link Catalogs#check()} share. */
@NullMarked
package dev.i18nboot.internal.check;

import org.jspecify.annotations.NullMarked;
