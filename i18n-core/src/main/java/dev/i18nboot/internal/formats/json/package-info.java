/** Flat and nested JSON. */
@NullMarked
package dev.i18nboot.internal.formats.json;

import org.jspecify.annotations.NullMarked;
