/** Routes a category, finds a text and formats it. */
@NullMarked
package dev.i18nboot.internal.engine;

import org.jspecify.annotations.NullMarked;
