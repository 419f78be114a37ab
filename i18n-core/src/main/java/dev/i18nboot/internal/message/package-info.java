/** Parses a message once, into an immutable tree that formats itself. */
@NullMarked
package dev.i18nboot.internal.message;

import org.jspecify.annotations.NullMarked;
