/** Merges the used messages into catalogs. */
@NullMarked
package dev.i18nboot.cli.internal.extract;

import org.jspecify.annotations.NullMarked;
