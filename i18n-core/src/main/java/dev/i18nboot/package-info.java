/** The types that applications program against. Nothing here needs Spring. */
@NullMarked
package dev.i18nboot;

import org.jspecify.annotations.NullMarked;
