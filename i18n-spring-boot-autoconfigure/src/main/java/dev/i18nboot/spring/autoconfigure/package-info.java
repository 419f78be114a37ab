/** Wires the translator into Spring Boot. */
@NullMarked
package dev.i18nboot.spring.autoconfigure;

import org.jspecify.annotations.NullMarked;
