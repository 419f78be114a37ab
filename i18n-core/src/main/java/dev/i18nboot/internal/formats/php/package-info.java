/** Yii's PHP arrays, which are parsed and never run. */
@NullMarked
package dev.i18nboot.internal.formats.php;

import org.jspecify.annotations.NullMarked;
