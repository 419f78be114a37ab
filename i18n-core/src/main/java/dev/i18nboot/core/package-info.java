/** Builds translators, stores and formatters. */
@NullMarked
package dev.i18nboot.core;

import org.jspecify.annotations.NullMarked;
