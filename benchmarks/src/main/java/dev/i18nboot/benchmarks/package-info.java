/** Measures the starter beside its peers, in one run. */
@NullMarked
package dev.i18nboot.benchmarks;

import org.jspecify.annotations.NullMarked;
