/** What PO and MO share: the header and its plural rule. */
@NullMarked
package dev.i18nboot.internal.formats.gettext;

import org.jspecify.annotations.NullMarked;
