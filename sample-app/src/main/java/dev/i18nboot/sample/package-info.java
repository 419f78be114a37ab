/** A small tea shop, written as a user of the starter would write it. */
@NullMarked
package dev.i18nboot.sample;

import org.jspecify.annotations.NullMarked;
