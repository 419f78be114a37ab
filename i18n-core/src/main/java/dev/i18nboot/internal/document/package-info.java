/** A catalog file with all that it says, as formats read and write it and tools edit it. */
@NullMarked
package dev.i18nboot.internal.document;

import org.jspecify.annotations.NullMarked;
