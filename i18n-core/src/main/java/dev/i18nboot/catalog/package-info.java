/** Lists, checks and reloads catalogs, and adds stores and file formats. Start at {@link Catalogs}. */
@NullMarked
package dev.i18nboot.catalog;

import org.jspecify.annotations.NullMarked;
