/** Filters and validates Spring MVC's binding by scenario. */
@NullMarked
package dev.i18nboot.spring.internal.forms;

import org.jspecify.annotations.NullMarked;
