/** What categories, messages and parameters are called. */
@NullMarked
package dev.i18nboot.internal.names;

import org.jspecify.annotations.NullMarked;
