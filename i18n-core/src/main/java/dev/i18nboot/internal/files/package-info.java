/** Finds catalog files in folders and jars. */
@NullMarked
package dev.i18nboot.internal.files;

import org.jspecify.annotations.NullMarked;
