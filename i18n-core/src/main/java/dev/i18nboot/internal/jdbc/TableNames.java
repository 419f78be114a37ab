package dev.i18nboot.internal.jdbc;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of the two tables and their columns. They go into SQL, so only plain identifiers are allowed. */
public record TableNames(
        String sourceTable,
        String table,
        String id,
        String category,
        String message,
        String language,
        String translation) {

    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w{0,63}(\\.[A-Za-z_]\\w{0,63})?");
    private static final Pattern WORD = Pattern.compile(
            "(EXISTS |REFERENCES |ON |FROM |JOIN |INTO |UPDATE )?\\b(source_message|message|id|category|language|translation)\\b");

    public static final TableNames YII_2 =
            new TableNames("source_message", "message", "id", "category", "message", "language", "translation");

    public TableNames {
        Stream.of(sourceTable, table, id, category, message, language, translation)
                .forEach(TableNames::require);
    }

    public static String require(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidValueException(
                    Excerpt.of(name) + " cannot name a table or column", "Use letters, digits and _");
        }
        return name;
    }

    /** Takes each name from a function of its setting, such as {@code source-table}, and Yii 2's name. */
    public static TableNames from(BinaryOperator<String> setting) {
        return new TableNames(
                setting.apply("source-table", YII_2.sourceTable),
                setting.apply("table", YII_2.table),
                setting.apply("id-column", YII_2.id),
                setting.apply("category-column", YII_2.category),
                setting.apply("message-column", YII_2.message),
                setting.apply("language-column", YII_2.language),
                setting.apply("translation-column", YII_2.translation));
    }

    /** Puts these names into SQL that is written with Yii 2's. */
    String apply(String sql) {
        return WORD.matcher(sql)
                .replaceAll(word -> requireNonNullElse(word.group(1), "")
                        + switch (word.group(2)) {
                            case "source_message" -> sourceTable;
                            case "message" -> word.group(1) != null ? table : message;
                            case "id" -> id;
                            case "category" -> category;
                            case "language" -> language;
                            default -> translation;
                        });
    }
}
