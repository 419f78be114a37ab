/** Holds the current catalogs, routes each category to its sources, and builds each locale's chain. */
@NullMarked
package dev.i18nboot.internal.engine;

import org.jspecify.annotations.NullMarked;
