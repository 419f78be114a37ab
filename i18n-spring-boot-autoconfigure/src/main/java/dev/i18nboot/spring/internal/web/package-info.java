/** What Spring MVC and WebFlux share: choosing a language, and bundles for front ends. */
@NullMarked
package dev.i18nboot.spring.internal.web;

import org.jspecify.annotations.NullMarked;
