/** XLIFF 1.2 and 2. */
@NullMarked
package dev.i18nboot.internal.formats.xliff;

import org.jspecify.annotations.NullMarked;
