/** The store in memory, and what the built-in stores share. */
@NullMarked
package dev.i18nboot.internal.stores;

import org.jspecify.annotations.NullMarked;
