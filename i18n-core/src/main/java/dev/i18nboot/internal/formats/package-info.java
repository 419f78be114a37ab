/** One reader and one writer for each catalog file format. */
@NullMarked
package dev.i18nboot.internal.formats;

import org.jspecify.annotations.NullMarked;
