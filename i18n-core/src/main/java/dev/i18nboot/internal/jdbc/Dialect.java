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
    H2("ORA_HASH(CAST(%s AS VARCHAR), 255)", "ORA_HASH(%s)", "%s", "", ""),
    POSTGRESQL(
            "(hashtext(CAST(%s AS text)) & 255)",
            "hashtextextended(%s, 0)",
            "CAST(%s AS text) COLLATE \"C\"",
            "SELECT 1 FROM pg_advisory_xact_lock(1763194734)",
            ""),
    // MD5 and SHA1 are not built into every MySQL.
    MYSQL(
            "(CRC32(%s) & 255)",
            "CAST(CONV(LEFT(SHA2(%s, 256), 15), 16, 10) AS UNSIGNED)",
            "CAST(%s AS BINARY)",
            "SELECT GET_LOCK('dev.i18nboot', 60)",
            "SELECT RELEASE_LOCK('dev.i18nboot')"),
    OTHER("0", "", "", "", "");

    /** Spreads the rows over 256 parts by their number, so that a change makes only its own part be read again. */
    private final String part;

    private final String rowHash;

    /** A column as its bytes. Its collation may ignore case and accents, or clash with another column's. */
    private final String exactly;

    /** Makes writers take turns, since Yii's tables have no unique index that would. It gives 1. */
    final String lock;

    final String unlock;

    Dialect(String part, String rowHash, String exactly, String lock, String unlock) {
        this.part = part;
        this.exactly = exactly;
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

    String partOf(String column) {
        return part.replace("%s", column);
    }

    /** A query that gives each part's number, then what changes whenever one of its rows does. The length marks where one text ends and the next begins. */
    String checksum(String table, String first, String second) {

        String row = "CONCAT_WS('|', id, CHAR_LENGTH(" + exactly.replace("%s", first) + "), "
                + exactly.replace("%s", first) + ", " + exactly.replace("%s", second) + ")";
        return "SELECT " + partOf("id") + " AS i18n_part, COUNT(*), SUM(" + rowHash.replace("%s", row) + ") FROM "
                + table + " GROUP BY i18n_part";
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
