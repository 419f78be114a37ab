/** Reloading, the Actuator endpoint and metrics. */
@NullMarked
package dev.i18nboot.spring.internal.operations;

import org.jspecify.annotations.NullMarked;
