/** The command line. */
@NullMarked
package dev.i18nboot.cli;

import org.jspecify.annotations.NullMarked;
