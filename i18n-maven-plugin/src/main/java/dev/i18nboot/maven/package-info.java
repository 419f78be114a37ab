/** The command line's commands as Maven goals. */
@NullMarked
package dev.i18nboot.maven;

import org.jspecify.annotations.NullMarked;
