package dev.i18nboot.internal.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What differs between databases. Any other database works too, but each poll then reads all rows. */
enum Dialect {
    H2("ORA_HASH(CONCAT_WS('|', %s))", "", ""),
    POSTGRESQL("hashtextextended(concat_ws('|', %s), 0)", "SELECT 1 FROM pg_advisory_xact_lock(1763194734)", ""),
    MYSQL(
            "CAST(CONV(LEFT(MD5(CONCAT_WS('|', %s)), 15), 16, 10) AS UNSIGNED)",
            "SELECT GET_LOCK('dev.i18nboot', 60)", "SELECT RELEASE_LOCK('dev.i18nboot')"),
    OTHER("", "", "");

    private final String rowHash;

    /** Makes writers take turns, since Yii's tables have no unique index that would. It gives 1. */
    final String lock;

    final String unlock;

    Dialect(String rowHash, String lock, String unlock) {
        this.rowHash = rowHash;
        this.lock = lock;
        this.unlock = unlock;
    }

    static Dialect of(Connection connection) throws SQLException {
        String product = connection
                .getMetaData()
                .getDatabaseProductName()
                .toUpperCase(Locale.ROOT)
                .replace("MARIADB", "MYSQL");
        return Stream.of(values())
                .filter(dialect -> dialect.name().equals(product))
                .findFirst()
                .orElse(OTHER);
    }

    /** A query whose result changes whenever the table does. */
    String checksum(String table, String columns) {
        return "SELECT " + (this == OTHER ? columns : "COUNT(*), SUM(" + rowHash.replace("%s", columns) + ")")
                + " FROM " + table;
    }

    List<String> schema() {
        try (InputStream script = Dialect.class.getResourceAsStream(
                "/dev/i18nboot/jdbc/schema-" + name().toLowerCase(Locale.ROOT) + ".sql")) {
            String sql = script == null ? "" : new String(script.readAllBytes(), UTF_8).replaceAll("--.*", "");
            return Stream.of(sql.split(";", -1))
                    .filter(statement -> !statement.isBlank())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
