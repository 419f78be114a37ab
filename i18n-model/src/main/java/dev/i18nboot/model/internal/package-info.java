/** What is behind {@code Models}. Not API. */
@NullMarked
package dev.i18nboot.model.internal;

import org.jspecify.annotations.NullMarked;
