package dev.i18nboot.core;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.internal.jdbc.Database;
import dev.i18nboot.internal.jdbc.JdbcStore;
import dev.i18nboot.internal.jdbc.MessageRows;
import dev.i18nboot.internal.jdbc.TableNames;
import java.time.Duration;
import javax.sql.DataSource;

/** Describes messages in a database, by default in Yii 2's tables. Immutable. */
public final class MessageTables {

    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final DataSource dataSource;
    private final TableNames names;

    private MessageTables(DataSource dataSource, TableNames names) {
        this.dataSource = dataSource;
        this.names = names;
    }

    /** The tables {@code source_message} and {@code message}, which must exist. */
    public static MessageTables in(DataSource dataSource) {
        return new MessageTables(requireNonNull(dataSource, "dataSource"), TableNames.YII_2);
    }

    /** A copy with other tables for the ids and for their translations. */
    public MessageTables withTables(String sourceTable, String table) {
        return new MessageTables(
                dataSource,
                new TableNames(
                        sourceTable,
                        table,
                        names.id(),
                        names.category(),
                        names.message(),
                        names.language(),
                        names.translation()));
    }

    /** A copy with other column names. */
    public MessageTables withColumns(String id, String category, String message, String language, String translation) {
        return new MessageTables(
                dataSource,
                new TableNames(names.sourceTable(), names.table(), id, category, message, language, translation));
    }

    /** The store. It is read when a translator is built on it, and after each of its own writes. */
    public MessageStoreInterface open() {
        return new JdbcStore(new MessageRows(new Database(dataSource::getConnection, names, TIMEOUT)), null);
    }
}
