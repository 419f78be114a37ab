package dev.i18nboot.benchmarks;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.i18nboot.CategorySource;
import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.core.MessageTables;
import dev.i18nboot.core.TranslatorBuilder;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/** Times a write of one text and the polls around it, at two sizes, in tables that it makes and drops. {@code -Durl} names the database. */
final class DatabaseReport {
    private static final int LANGUAGES = 20;

    private DatabaseReport() {}

    static void print() throws SQLException {
        LoggingSystem.get(DatabaseReport.class.getClassLoader()).setLogLevel("com.zaxxer", LogLevel.WARN);
        try (HikariDataSource database = new HikariDataSource()) {
            database.setJdbcUrl(System.getProperty("url", "jdbc:h2:mem:benchmark"));
            measure(database, 1_000); // for the JIT
            Map<String, Double> small = measure(database, 5_000);
            Map<String, Double> large = measure(database, 50_000);
            Support.head("", "100,000 rows: ms", "1,000,000 rows: ms", "Ratio");
            small.forEach((title, millis) -> Support.row(
                    title, millis, requireNonNull(large.get(title)), requireNonNull(large.get(title)) / millis));
        }
    }

    private static Map<String, Double> measure(HikariDataSource database, int ids) throws SQLException {
        MessageTables tables = MessageTables.in(database)
                .withTables("benchmark_source_message", "benchmark_message")
                .withTimeout(Duration.ofMinutes(2))
                .withCreation(MessageTables.Creation.ALWAYS);
        tables.open()
                .write(
                        "app",
                        Locale.GERMAN,
                        IntStream.range(0, ids)
                                .boxed()
                                .collect(Collectors.toMap(LoadingReport::key, LoadingReport::text)));
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            try {
                for (int i = 1; i < LANGUAGES; i++) {
                    sql.execute("INSERT INTO benchmark_message SELECT id, '" + Locale.getISOLanguages()[i]
                            + "', translation FROM benchmark_message WHERE language = 'de'");
                }
                if (connection.getMetaData().getDatabaseProductName().equals("PostgreSQL")) {
                    // As the server soon would by itself.
                    sql.execute("VACUUM ANALYZE benchmark_source_message, benchmark_message");
                }
                return measure(tables);
            } finally {
                sql.execute("DROP TABLE benchmark_message");
                sql.execute("DROP TABLE benchmark_source_message");
            }
        }
    }

    private static Map<String, Double> measure(MessageTables tables) {
        MessageStoreInterface store = tables.open();
        Catalogs writer = on(store);
        Catalogs other = on(tables.open());
        Map<String, Double> times = new LinkedHashMap<>();
        times.put("Reading everything", Support.median(3, i -> {}, i -> on(tables.open())));
        times.put(
                "A write, until its text is served",
                Support.median(101, i -> {}, i -> expect(writer, write(store, LoadingReport.key(i * 7), i))));
        times.put(
                "A write of a new id",
                Support.median(101, i -> {}, i -> expect(writer, write(store, "new.message" + i, i))));
        other.reload();
        times.put("An idle poll", Support.median(5, i -> {}, i -> other.poll("jdbc")));
        times.put("Another node's poll after a write", Support.median(5, i -> write(store, "polled", i), i -> {
            other.poll("jdbc");
            expect(other, Map.entry("polled", "Text " + i));
        }));
        return times;
    }

    private static Catalogs on(MessageStoreInterface store) {
        return new TranslatorBuilder()
                .addCategorySource(CategorySource.of("*", store))
                .buildCatalogs();
    }

    private static Map.Entry<String, String> write(MessageStoreInterface store, String id, int round) {
        store.write("app", Locale.GERMAN, Map.of(id, "Text " + round));
        return Map.entry(id, "Text " + round);
    }

    private static void expect(Catalogs catalogs, Map.Entry<String, String> written) {
        Support.expect(catalogs, "app", written.getKey(), written.getValue());
    }
}
