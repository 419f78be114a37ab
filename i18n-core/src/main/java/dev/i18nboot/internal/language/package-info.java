/** Spellings, parents and closeness of languages. */
@NullMarked
package dev.i18nboot.internal.language;

import org.jspecify.annotations.NullMarked;
