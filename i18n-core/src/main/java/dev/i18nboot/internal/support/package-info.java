/** Small helpers that know nothing of translation. Like all of {@code internal}, not API. */
@NullMarked
package dev.i18nboot.internal.support;

import org.jspecify.annotations.NullMarked;
