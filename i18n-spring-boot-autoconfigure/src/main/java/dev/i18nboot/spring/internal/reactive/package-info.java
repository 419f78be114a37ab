/** Chooses the visitor's language in WebFlux. */
@NullMarked
package dev.i18nboot.spring.internal.reactive;

import org.jspecify.annotations.NullMarked;
