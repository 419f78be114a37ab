/** Turns Spring's bundles into catalogs, and compares what visitors get before and after. */
@NullMarked
package dev.i18nboot.cli.internal.migrate;

import org.jspecify.annotations.NullMarked;
