/** An application's Spring bundles where they lie, and how its code asks for their texts. */
@NullMarked
package dev.i18nboot.cli.internal.bundles;

import org.jspecify.annotations.NullMarked;
