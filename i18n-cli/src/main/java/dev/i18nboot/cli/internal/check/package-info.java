/** Finds faults in catalogs, and reports them. */
@NullMarked
package dev.i18nboot.cli.internal.check;

import org.jspecify.annotations.NullMarked;
