/** Spring's {@code messages.properties} as Spring reads them, for reports and tools. Look-ups do not come here. */
@NullMarked
package dev.i18nboot.internal.bundles;

import org.jspecify.annotations.NullMarked;
