/** An application's settings and catalogs, read without Spring. Like all of {@code internal}, not API. */
@NullMarked
package dev.i18nboot.cli.internal.project;

import org.jspecify.annotations.NullMarked;
