/** Java's {@code .properties}. */
@NullMarked
package dev.i18nboot.internal.formats.properties;

import org.jspecify.annotations.NullMarked;
