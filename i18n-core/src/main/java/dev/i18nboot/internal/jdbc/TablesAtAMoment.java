package dev.i18nboot.internal.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.names.CategoryNames;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads the two tables in one transaction. Checksums and rows must be of one moment: a text that changes between them and then
 * changes back would stay wrong in memory, under a checksum that looks right.
 */
record TablesAtAMoment(Transaction transaction) {

    /** For each part that has rows, a number that changes whenever one does. Null if this database cannot compute them. */
    @Nullable
    Map<Integer, Long> checksums() throws SQLException {
        if (transaction.dialect() == Dialect.OTHER) {
            return null;
        }
        Map<Integer, Long> sums = new HashMap<>();
        transaction.query(
                transaction.dialect().checksum("source_message", "category", "message"),
                row -> sums.merge(row.getInt(1), 31 * digest(row), Long::sum));
        transaction.query(
                transaction.dialect().checksum("message", "language", "translation"),
                row -> sums.merge(row.getInt(1), digest(row), Long::sum));
        return sums;
    }

    /** Of a part's count and sum, which may be longer than a {@code long}. */
    private static long digest(ResultSet row) throws SQLException {
        return UUID.nameUUIDFromBytes((row.getString(2) + " " + row.getString(3)).getBytes(UTF_8))
                .getMostSignificantBits();
    }

    /** Null is all parts. */
    void read(@Nullable Set<Integer> parts, Consumer<MessageRows.Row> rows) throws SQLException {
        String part = transaction.dialect().partOf("s.id");
        String filter = parts == null
                ? ""
                : parts.stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ", " WHERE " + part + " IN (", ")"));
        transaction.query(
                "SELECT s.category, s.message, m.language, m.translation, s.id, " + part
                        + " FROM source_message s LEFT JOIN message m ON m.id = s.id" + filter + " ORDER BY s.id",
                row -> {
                    String category = row.getString(1);
                    String id = row.getString(2);
                    if (category != null && id != null) {
                        rows.accept(new MessageRows.Row(
                                CategoryNames.normalize(category),
                                id,
                                row.getString(3),
                                requireNonNullElse(row.getString(4), ""),
                                requireNonNullElse(row.getString(5), ""),
                                row.getInt(6)));
                    }
                });
    }
}
