/** Finds the text for one message. {@link Chain} has the order, and each of its steps has a class. */
@NullMarked
package dev.i18nboot.internal.chain;

import org.jspecify.annotations.NullMarked;
