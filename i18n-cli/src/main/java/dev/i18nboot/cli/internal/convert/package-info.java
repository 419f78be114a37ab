/** Converts catalogs between formats. */
@NullMarked
package dev.i18nboot.cli.internal.convert;

import org.jspecify.annotations.NullMarked;
