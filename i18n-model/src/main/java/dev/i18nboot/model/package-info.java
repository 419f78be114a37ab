/** Form models on ordinary classes and records: labels, scenarios, safe assignment and translated errors. */
@NullMarked
package dev.i18nboot.model;

import org.jspecify.annotations.NullMarked;
