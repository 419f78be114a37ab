/** Events that applications listen for. */
@NullMarked
package dev.i18nboot.spring;

import org.jspecify.annotations.NullMarked;
