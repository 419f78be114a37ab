/** What the formats share: encodings, limits, comments and nesting. */
@NullMarked
package dev.i18nboot.internal.formats.shared;

import org.jspecify.annotations.NullMarked;
