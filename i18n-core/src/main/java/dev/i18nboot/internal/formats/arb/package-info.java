/** Flutter's ARB, which is JSON with metadata. */
@NullMarked
package dev.i18nboot.internal.formats.arb;

import org.jspecify.annotations.NullMarked;
