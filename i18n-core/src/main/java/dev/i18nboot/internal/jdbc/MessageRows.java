package dev.i18nboot.internal.jdbc;

import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.settings.Setting;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and writes the two tables. Ids are compared here and not in SQL, whose collation may ignore case or accents. */
public final class MessageRows {

    /** Gives connections. */
    public interface Connector {
        Connection connect() throws SQLException;
    }

    /**
     * A message with one of its translations. The language is null if it has none, and the text may be empty.
     *
     * @param number the id's row number
     * @param part the part of the tables that it lies in
     */
    public record Row(String category, String id, @Nullable String language, String text, String number, int part) {}

    /** H2 has no lock of its own, and mostly lives in one JVM. */
    private static final ReentrantLock WRITING = new ReentrantLock();

    private final Database database;
    private final SchemaMode mode;

    public MessageRows(Connector connector, TableNames names, Duration timeout, SchemaMode mode) {
        this.database = new Database(connector, names, timeout);
        this.mode = mode;
    }

    /** The tables that the settings name. The function gives a setting below {@code i18n.jdbc} by its key, or null. */
    public static MessageRows configured(
            Connector connector, Function<String, @Nullable Setting> settings, Duration timeout) {
        Setting mode = settings.apply("initialize-schema");
        return new MessageRows(
                connector,
                TableNames.from((key, usual) -> Optional.ofNullable(settings.apply(key))
                        .map(setting -> setting.checked(TableNames::require))
                        .orElse(usual)),
                timeout,
                mode == null ? SchemaMode.EMBEDDED : mode.checked(SchemaMode::named));
    }

    public String name() {
        return database.name();
    }

    /** Whether the tables are missing, and {@link #createTables} would make them. */
    public boolean awaitsTables() {
        return mode != SchemaMode.NEVER
                && database.transaction(
                        Access.READ, transaction -> mode.appliesTo(transaction.connection()) && !exists(transaction));
    }

    /** Creates the tables, unless they exist or the mode leaves this database out. */
    public void createTables() {
        if (!awaitsTables()) {
            return;
        }
        database.transaction(Access.WRITE, transaction -> {
            if (!exists(transaction)) {
                try (Statement statement = transaction.connection().createStatement()) {
                    for (String sql : transaction.dialect().schema()) {
                        statement.execute(transaction.names().apply(sql));
                    }
                }
            }
            return true;
        });
    }

    /** A failed query spoils the transaction on PostgreSQL, and a whole rollback would give up the writers' lock. */
    private static boolean exists(Transaction transaction) throws SQLException {
        Savepoint before = transaction.dialect() == Dialect.POSTGRESQL
                ? transaction.connection().setSavepoint()
                : null;
        try {
            transaction.query("SELECT 1 FROM source_message s JOIN message m ON m.id = s.id WHERE 1 = 0", row -> {});
            return true;
        } catch (SQLException absent) {
            if (before != null) {
                transaction.connection().rollback(before);
            }
            return false;
        }
    }

    /** One query, so that the rows are of one moment. */
    public void read(Consumer<Row> rows) {
        database.transaction(Access.READ, transaction -> {
            new TablesAtAMoment(transaction).read(null, rows);
            return true;
        });
    }

    interface Reading {
        void run(TablesAtAMoment tables) throws SQLException;
    }

    void atOneMoment(Reading reading) {
        database.transaction(Access.SNAPSHOT, transaction -> {
            reading.run(new TablesAtAMoment(transaction));
            return true;
        });
    }

    /** In one transaction. An empty text adds just the id. A removed id goes only when no other language has a row for it. */
    public void write(String category, Language language, Map<String, String> texts, Set<String> removed) {
        WRITING.lock();
        try {
            database.transaction(Access.WRITE, transaction -> {
                new RowWriter(transaction, category, language).write(texts, removed);
                return true;
            });
        } finally {
            WRITING.unlock();
        }
    }
}
