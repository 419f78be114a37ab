/** YAML, in which every scalar is text. */
@NullMarked
package dev.i18nboot.internal.formats.yaml;

import org.jspecify.annotations.NullMarked;
