/** Reads {@code i18n.translations} from flat names and values, for the starter and the tools alike. */
@NullMarked
package dev.i18nboot.internal.settings;

import org.jspecify.annotations.NullMarked;
