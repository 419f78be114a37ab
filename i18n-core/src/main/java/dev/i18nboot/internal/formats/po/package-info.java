/** gettext's PO and POT. */
@NullMarked
package dev.i18nboot.internal.formats.po;

import org.jspecify.annotations.NullMarked;
