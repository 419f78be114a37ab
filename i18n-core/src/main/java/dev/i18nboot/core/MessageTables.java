package dev.i18nboot.core;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.internal.jdbc.JdbcStore;
import dev.i18nboot.internal.jdbc.MessageRows;
import dev.i18nboot.internal.jdbc.SchemaMode;
import dev.i18nboot.internal.jdbc.TableNames;
import java.time.Duration;
import javax.sql.DataSource;

/** Describes messages in a database, by default in Yii 2's tables. Immutable. */
public final class MessageTables {
    /** When missing tables are created. Existing ones are always left alone. */
    public enum Creation {
        /** In an H2 database in memory. */
        EMBEDDED,
        /** In H2, PostgreSQL, MySQL and MariaDB. */
        ALWAYS,
        /** Never, which is the default. */
        NEVER
    }

    private final DataSource dataSource;
    private final TableNames names;
    private final Duration timeout;
    private final Creation creation;

    private MessageTables(DataSource dataSource, TableNames names, Duration timeout, Creation creation) {
        this.dataSource = dataSource;
        this.names = names;
        this.timeout = timeout;
        this.creation = creation;
    }

    /** The tables {@code source_message} and {@code message}. */
    public static MessageTables in(DataSource dataSource) {
        return new MessageTables(
                requireNonNull(dataSource, "dataSource"), TableNames.YII_2, Duration.ofSeconds(10), Creation.NEVER);
    }

    /** A copy with other tables for the ids and for their translations. */
    public MessageTables withTables(String sourceTable, String table) {
        return withNames(new TableNames(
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
        return withNames(
                new TableNames(names.sourceTable(), names.table(), id, category, message, language, translation));
    }

    /** A copy that waits this long, not 10 seconds, for a connection, a query or the network. */
    public MessageTables withTimeout(Duration timeout) {
        return new MessageTables(dataSource, names, requireNonNull(timeout, "timeout"), creation);
    }

    /** A copy whose store creates missing tables before its first query. */
    public MessageTables withCreation(Creation creation) {
        return new MessageTables(dataSource, names, timeout, requireNonNull(creation, "creation"));
    }

    /**
     * Creates missing tables now, where {@link #withCreation} says so.
     *
     * @throws CatalogException if the database cannot be reached, or refuses
     */
    public void createTables() {
        rows().createTables();
    }

    /** The store. It is read when a translator is built on it and at each reload, and its own writes are in use at once. */
    public MessageStoreInterface open() {
        return new JdbcStore(rows());
    }

    /** The same store, as the type whose catalogs you can {@linkplain CatalogStore#load() load} yourself. */
    public CatalogStore openCatalogs() {
        return new JdbcStore(rows());
    }

    private MessageRows rows() {
        return new MessageRows(dataSource::getConnection, names, timeout, SchemaMode.named(creation.name()));
    }

    private MessageTables withNames(TableNames changed) {
        return new MessageTables(dataSource, changed, timeout, creation);
    }
}
