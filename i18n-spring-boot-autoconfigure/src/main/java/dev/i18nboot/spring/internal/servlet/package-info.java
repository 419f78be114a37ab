/** Chooses the visitor's language in Spring MVC. */
@NullMarked
package dev.i18nboot.spring.internal.servlet;

import org.jspecify.annotations.NullMarked;
