/** Stored messages: the entries that readers give, and the immutable catalogs made from them. */
@NullMarked
package dev.i18nboot.internal.catalog;

import org.jspecify.annotations.NullMarked;
