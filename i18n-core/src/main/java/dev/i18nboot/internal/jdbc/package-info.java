/** Messages in Yii's two tables, over plain JDBC. */
@NullMarked
package dev.i18nboot.internal.jdbc;

import org.jspecify.annotations.NullMarked;
