/** gettext's compiled MO. */
@NullMarked
package dev.i18nboot.internal.formats.mo;

import org.jspecify.annotations.NullMarked;
