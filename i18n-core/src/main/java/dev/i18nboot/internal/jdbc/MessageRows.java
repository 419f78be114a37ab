package dev.i18nboot.internal.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.language.LanguageTags;
import dev.i18nboot.internal.names.CategoryNames;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and writes the two tables. Ids are compared here and not in SQL, whose collation may ignore case or accents. */
public final class MessageRows {

    /** A message with one of its translations. The language is null if it has none, and the text may be empty. */
    public record Row(String category, String id, @Nullable String language, String text) {}

    /** H2 has no lock of its own, and mostly lives in one JVM. */
    private static final ReentrantLock WRITING = new ReentrantLock();

    private final Database database;

    public MessageRows(Database database) {
        this.database = database;
    }

    public String name() {
        return database.name();
    }

    /** Whether the tables are missing, and {@link #createTables} would make them. */
    public boolean awaitsTables(SchemaMode mode) {
        return mode != SchemaMode.NEVER
                && database.transaction(
                        false, transaction -> mode.appliesTo(transaction.connection()) && !exists(transaction));
    }

    /** Creates the tables, unless they exist or the mode leaves this database out. */
    public void createTables(SchemaMode mode) {
        if (!awaitsTables(mode)) {
            return;
        }
        database.transaction(true, transaction -> {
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

    /** Changes whenever a row does. The database computes it, so no rows move. */
    long checksum() {
        return database.transaction(false, transaction -> {
            long[] sum = {0};
            for (String sql : List.of(
                    transaction.dialect().checksum("source_message", "category", "message"),
                    transaction.dialect().checksum("message", "language", "translation"))) {
                sum[0] *= 31;
                transaction.query(sql, row -> sum[0] += digest(row));
            }
            return sum[0];
        });
    }

    /** Not {@code String.hashCode}, under which "Aa" is "BB". */
    private static long digest(ResultSet row) throws SQLException {
        List<String> columns = new ArrayList<>();
        for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
            columns.add(requireNonNullElse(row.getString(i), ""));
        }
        return UUID.nameUUIDFromBytes(String.join("\0", columns).getBytes(UTF_8))
                .getMostSignificantBits();
    }

    /** One query, so that the rows are of one moment. */
    public void read(Consumer<Row> rows) {
        database.transaction(false, transaction -> {
            transaction.query(
                    "SELECT s.category, s.message, m.language, m.translation FROM source_message s LEFT JOIN message m ON m.id = s.id ORDER BY s.id",
                    row -> {
                        String category = row.getString(1);
                        String id = row.getString(2);
                        if (category != null && id != null) {
                            rows.accept(new Row(
                                    CategoryNames.normalize(category),
                                    id,
                                    row.getString(3),
                                    requireNonNullElse(row.getString(4), "")));
                        }
                    });
            return true;
        });
    }

    /** In one transaction. An empty text adds just the id. A removed id goes only when no other language has a row for it. */
    public void write(String category, Language language, Map<String, String> texts, Set<String> removed) {
        WRITING.lock();
        try {
            database.transaction(true, transaction -> {
                Set<String> known = numbers(transaction, category).keySet();
                transaction.update(
                        "INSERT INTO source_message (category, message) VALUES (?, ?)",
                        texts.keySet().stream()
                                .filter(id -> !known.contains(id))
                                .map(id -> List.of(category, id))
                                .toList());
                translate(transaction, category, language, texts, removed);
                return true;
            });
        } finally {
            WRITING.unlock();
        }
    }

    private static void translate(
            Transaction transaction, String category, Language language, Map<String, String> texts, Set<String> removed)
            throws SQLException {
        Map<String, List<Long>> numbers = numbers(transaction, category);
        // The spelling that a row has for the language stays, since other programs look for it.
        Map<Long, List<String>> spellings = new HashMap<>();
        Map<String, Boolean> isTheLanguage = new HashMap<>();
        transaction.query(
                "SELECT m.id, m.language FROM message m JOIN source_message s ON s.id = m.id WHERE s.category IN (?, ?)",
                row -> {
                    if (isTheLanguage.computeIfAbsent(
                            row.getString(2), tag -> language.equals(LanguageTags.parse(tag)))) {
                        spellings
                                .computeIfAbsent(row.getLong(1), number -> new ArrayList<>())
                                .add(row.getString(2));
                    }
                },
                category,
                otherSlash(category));
        List<List<?>> updates = new ArrayList<>();
        List<List<?>> inserts = new ArrayList<>();
        texts.forEach((id, text) -> requireNonNull(numbers.get(id), "the database changed an id as it stored it")
                .forEach(number -> {
                    spellings.getOrDefault(number, List.of()).forEach(tag -> updates.add(List.of(text, number, tag)));
                    if (!spellings.containsKey(number) && !text.isEmpty()) {
                        inserts.add(List.of(number, language.tag(), text));
                    }
                }));
        transaction.update("UPDATE message SET translation = ? WHERE id = ? AND language = ?", updates);
        transaction.update("INSERT INTO message (id, language, translation) VALUES (?, ?, ?)", inserts);
        List<Long> gone = removed.stream()
                .flatMap(id -> numbers.getOrDefault(id, List.of()).stream())
                .toList();
        transaction.update(
                "DELETE FROM message WHERE id = ? AND language = ?",
                gone.stream()
                        .flatMap(number -> spellings.getOrDefault(number, List.of()).stream()
                                .map(tag -> List.<Object>of(number, tag)))
                        .toList());
        transaction.update(
                "DELETE FROM source_message WHERE id = ? AND NOT EXISTS(SELECT 1 FROM message m WHERE m.id = ?)",
                gone.stream().map(number -> List.of(number, number)).toList());
    }

    /** The row numbers by id. Another program may have stored an id twice. */
    private static Map<String, List<Long>> numbers(Transaction transaction, String category) throws SQLException {
        Map<String, List<Long>> numbers = new HashMap<>();
        transaction.query(
                "SELECT id, category, message FROM source_message WHERE category IN (?, ?)",
                row -> {
                    if (CategoryNames.normalize(row.getString(2)).equals(CategoryNames.normalize(category))) {
                        numbers.computeIfAbsent(row.getString(3), id -> new ArrayList<>())
                                .add(row.getLong(1));
                    }
                },
                category,
                otherSlash(category));
        return numbers;
    }

    private static String otherSlash(String category) {
        return category.contains("/") ? category.replace('/', '\\') : CategoryNames.normalize(category);
    }
}
