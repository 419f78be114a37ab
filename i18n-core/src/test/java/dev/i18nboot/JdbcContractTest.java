package dev.i18nboot;

import static dev.i18nboot.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.core.TranslatorBuilder;
import dev.i18nboot.internal.engine.CodeLookups;
import dev.i18nboot.internal.jdbc.JdbcStore;
import dev.i18nboot.internal.jdbc.MessageRows;
import dev.i18nboot.internal.jdbc.SchemaMode;
import dev.i18nboot.internal.jdbc.TableNames;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One contract for every database. CI starts PostgreSQL and MariaDB; without them it runs on H2 alone. */
@ParameterizedClass
@MethodSource("urls")
class JdbcContractTest {

    @RegisterExtension
    final LogCapture log = new LogCapture();

    @org.junit.jupiter.params.Parameter
    String url;

    private final AtomicReference<MessageRows.Connector> connector =
            new AtomicReference<>(() -> DriverManager.getConnection(url));

    static Stream<String> urls() {
        return Stream.of(
                        "jdbc:h2:mem:contract;DB_CLOSE_DELAY=-1",
                        "jdbc:h2:mem:loose;DB_CLOSE_DELAY=-1;IGNORECASE=TRUE",
                        "jdbc:postgresql://127.0.0.1:25432/postgres?user=test",
                        "jdbc:mariadb://127.0.0.1:23306/test")
                .limit(System.getProperty("databases.folder") == null ? 2 : 4);
    }

    @BeforeEach
    void drop() throws SQLException {
        sql(
                "DROP TABLE IF EXISTS message",
                "DROP TABLE IF EXISTS source_message",
                "DROP TABLE IF EXISTS yii_message",
                "DROP TABLE IF EXISTS yii_source_message");
    }

    private void sql(String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    private MessageRows rows(TableNames names) {
        return new MessageRows(() -> connector.get().connect(), names, Duration.ofSeconds(2), SchemaMode.ALWAYS);
    }

    private JdbcStore store(TableNames names) {
        return new JdbcStore(rows(names));
    }

    private static TranslatorInterface node(JdbcStore store) {
        return Fixtures.translatorOn(store)
                .addCategorySource(CategorySource.of(
                        "*", Fixtures.store("de|app|a|Datei", "en|app|key.x|{name}", "pt-BR|app|a|arquivo")))
                .build();
    }

    private static void poll(TranslatorInterface node) {
        CodeLookups.catalogsOf(node).poll("jdbc");
    }

    @Test
    void idsStayDistinctUnderYii3sNames() {
        JdbcStore store = store(new TableNames(
                "yii_source_message", "yii_message", "id", "category", "message_id", "locale", "translation"));
        TranslatorInterface node = node(store);
        List<String> ids =
                List.of("cafe", "Cafe", "café", "cafe ", "🚪", "🚀", "x".repeat(70_000), "x'); DROP TABLE message; --");
        ids.forEach(id -> store.write("app", Locale.GERMAN, Map.of(id, "🙂" + ids.indexOf(id))));
        store.write("App", Locale.GERMAN, Map.of("cafe", "other"));
        assertThat(ids).allSatisfy(id -> assertThat(text(node, "de", "app", id)).isEqualTo("🙂" + ids.indexOf(id)));
    }

    @Test
    void yiisOwnTablesOpenAndPlainSqlIsSeen() throws SQLException {
        sql(
                "CREATE TABLE source_message (id INTEGER PRIMARY KEY, category VARCHAR(255), message VARCHAR(255))",
                "CREATE TABLE message (id INTEGER, language VARCHAR(16), translation VARCHAR(255))",
                "INSERT INTO source_message VALUES (1, 'app', 'a')",
                "INSERT INTO message VALUES (1, 'de', NULL), (1, 'pt', ''), (1, 'de_AT', '{broken')");
        JdbcStore store = store(TableNames.YII_2);
        TranslatorInterface node = node(store);
        assertThat(Stream.of("de", "de-AT", "pt").map(tag -> text(node, tag, "app", "a")))
                .containsExactly("Datei", "Datei", "arquivo");
        for (String wording : List.of("eins", "Eins")) {
            sql("UPDATE message SET translation = '" + wording + "' WHERE language = 'de'");
            poll(node);
            assertThat(text(node, "de", "app", "a")).isEqualTo(wording);
        }
        store.write("app", Fixtures.locale("de-AT"), Map.of("a", "oans"));
        assertThat(text(node, "de-AT", "app", "a")).isEqualTo("oans");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aConnectionGoesBackAsItCame(boolean autoCommit) throws SQLException {
        try (Connection pooled = DriverManager.getConnection(url)) {
            pooled.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            pooled.setNetworkTimeout(Runnable::run, 77_000);
            pooled.setAutoCommit(autoCommit);
            // A pool's own set-up, which stays pending without auto-commit.
            String[] setting = forDatabase(
                            "SET QUERY_TIMEOUT 61500|SELECT SETTING_VALUE FROM INFORMATION_SCHEMA.SETTINGS WHERE SETTING_NAME = 'QUERY_TIMEOUT'",
                            "SET statement_timeout = 61500|SELECT setting FROM pg_settings WHERE name = 'statement_timeout'",
                            "SET @mine = 61500|SELECT @mine")
                    .split("\\|", 2);
            try (Statement statement = pooled.createStatement()) {
                statement.execute(setting[0]);
            }
            List<Object> before = stateOf(pooled, setting[1]);
            Connection lent =
                    org.mockito.Mockito.mock(Connection.class, org.mockito.AdditionalAnswers.delegatesTo(pooled));
            org.mockito.Mockito.doNothing().when(lent).close();
            connector.set(() -> lent);

            JdbcStore store = store(TableNames.YII_2);
            TranslatorInterface node = node(store);
            store.write("app", Locale.GERMAN, Map.of("a", "Zeile"));

            assertThat(text(node, "de", "app", "a")).isEqualTo("Zeile");
            assertThat(stateOf(pooled, setting[1])).isEqualTo(before).contains(61500);
        }
    }

    private static List<Object> stateOf(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return List.of(
                    row.getInt(1),
                    statement.getQueryTimeout(),
                    connection.getAutoCommit(),
                    connection.getTransactionIsolation(),
                    connection.getNetworkTimeout());
        }
    }

    private String forDatabase(String h2, String postgres, String maria) {
        return url.contains(":h2:") ? h2 : url.contains(":postgresql:") ? postgres : maria;
    }

    @Test
    void everyEditIsSeenUnderCollationsThatIgnoreItAndThatClash() throws SQLException {
        sql(
                forDatabase(
                        "SELECT 1",
                        "CREATE COLLATION IF NOT EXISTS loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false)",
                        "SELECT 1"),
                "CREATE TABLE source_message (id INTEGER PRIMARY KEY, category VARCHAR(255), message VARCHAR(255))",
                "CREATE TABLE message (id INTEGER, "
                        + forDatabase(
                                "language VARCHAR(16), translation VARCHAR_IGNORECASE(99))",
                                "language VARCHAR(16) COLLATE \"C\", translation TEXT COLLATE loose)",
                                "language VARCHAR(16) COLLATE utf8mb4_unicode_ci, translation TEXT COLLATE utf8mb4_general_ci)"),
                "INSERT INTO source_message VALUES (1, 'app', 'a')",
                "INSERT INTO message VALUES (1, 'de', 'x')");
        TranslatorInterface node = node(store(TableNames.YII_2));
        for (String wording : List.of("schon", "schön", "SCHÖN", "SCHÖN ", "Aa", "BB")) {
            sql("UPDATE message SET translation = '" + wording + "'");
            poll(node);
            assertThat(text(node, "de", "app", "a")).isEqualTo(wording);
        }
    }

    @Test
    void aBadTextIsRefusedAndNothingIsWritten() {
        JdbcStore store = store(TableNames.YII_2);
        TranslatorInterface node = node(store);
        assertThatThrownBy(() -> store.write("app", Locale.GERMAN, Map.of("a", "gut", "b", "{x")))
                .hasMessageContaining("The message is broken");
        assertThatThrownBy(() -> store.write("app", Locale.GERMAN, Map.of("key.x", "{nmae}")))
                .hasMessageContainingAll("{nmae}", "[name]");
        poll(node);
        assertThat(text(node, "de", "app", "a")).isEqualTo("Datei");
        assertThatThrownBy(() -> TableNames.require("a; DROP")).hasMessageContaining("cannot name");
    }

    @Test
    void nodesThatAddAnIdAtOnceEndWithOne() {
        rows(TableNames.YII_2).createTables();
        IntStream.range(0, 40)
                .parallel()
                .forEach(i -> store(TableNames.YII_2).write("app", Locale.GERMAN, Map.of("id" + i % 5, "text")));
        List<MessageRows.Row> all = new ArrayList<>();
        rows(TableNames.YII_2).read(all::add);
        assertThat(all).hasSize(5);
    }

    @Test
    void aDeadOrHangingDatabaseKeepsTheLastCatalogsIsLoggedOnceAndHeals() {
        MessageRows.Connector working = connector.getAndSet(() -> {
            throw new SQLException("refused");
        });
        JdbcStore store = store(TableNames.YII_2);
        TranslatorInterface node = node(store);
        assertThat(text(node, "de", "app", "a")).isEqualTo("Datei");
        connector.set(working);
        store.write("app", Locale.GERMAN, Map.of("a", "Zeile"));
        Semaphore never = new Semaphore(0);
        connector.set(() -> {
            never.acquireUninterruptibly();
            throw new SQLException("refused");
        });
        poll(node);
        never.release(9);
        poll(node);
        assertThat(text(node, "de", "app", "a")).isEqualTo("Zeile");
        assertThat(log.lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("refused"),
                        line -> assertThat(line).contains("read again"),
                        line -> assertThat(line).contains("no connection within"));
    }

    /** Counts the rows that queries give from now on. */
    private AtomicInteger countTextRows() {
        AtomicInteger count = new AtomicInteger();
        connector.set(() -> (Connection) counting(DriverManager.getConnection(url), Connection.class, count));
        return count;
    }

    private static Object counting(Object target, Class<?> type, AtomicInteger count) {
        return java.lang.reflect.Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Object result = method.invoke(target, arguments);
                    if (method.getName().equals("next") && result.equals(true)) {
                        count.incrementAndGet();
                    }
                    boolean follow = method.getName().equals("executeQuery")
                            || (method.getName().equals("prepareStatement")
                                    && !arguments[0].toString().contains("GROUP BY"));
                    return follow ? counting(result, method.getReturnType(), count) : result;
                });
    }

    @Test
    void aWriteAndThePollsAfterItReadOnlyAFewOfTheRows() {
        JdbcStore store = store(TableNames.YII_2);
        store.write(
                "app",
                Locale.GERMAN,
                IntStream.range(0, 3000).boxed().collect(Collectors.toMap(i -> "id" + i, i -> "alt")));
        TranslatorInterface writer = node(store);
        TranslatorInterface other = node(store(TableNames.YII_2));
        AtomicInteger read = countTextRows();

        store.write("app", Locale.GERMAN, Map.of("id7", "neu", "fresh", "frisch"));
        assertThat(text(writer, "de", "app", "id7") + text(writer, "de", "app", "fresh"))
                .isEqualTo("neufrisch");
        assertThat(read.getAndSet(0)).isBetween(1, 6);

        poll(writer);
        poll(other);
        assertThat(Stream.of("id7", "id8", "fresh").map(id -> text(other, "de", "app", id)))
                .containsExactly("neu", "alt", "frisch");
        assertThat(read.get()).isBetween(2, 150);
    }

    @Test
    void afterAnyChangesANodeServesWhatAFreshOneDoes() throws SQLException {
        JdbcStore store = store(TableNames.YII_2);
        Catalogs node = Fixtures.translatorOn(store).buildCatalogs();
        Random random = new Random(5);
        for (int i = 0; i < 60; i++) {
            String id = "id" + random.nextInt(5);
            int number = 1 + random.nextInt(8);
            String tag = List.of("de", "pt", "pt-BR").get(random.nextInt(3));
            int kind = random.nextInt(8);
            switch (kind) {
                case 0 -> sql("DELETE FROM source_message WHERE id = " + number);
                case 1 -> sql("UPDATE source_message SET message = 'renamed" + i + "' WHERE id = " + number);
                case 2 -> sql("UPDATE source_message SET category = 'other" + i + "' WHERE id = " + number);
                case 3 -> sql("DELETE FROM message WHERE language = '" + tag + "'");
                default -> store.write("app", Fixtures.locale(tag), Map.of(id, kind == 4 ? "" : "text" + i));
            }
            if (kind < 4 || random.nextBoolean()) {
                node.poll("jdbc");
            }
            Catalogs fresh = Fixtures.translatorOn(store(TableNames.YII_2)).buildCatalogs();
            assertThat(node.categories()).isEqualTo(fresh.categories());
            assertThat(node.texts("app", Fixtures.locale(tag))).isEqualTo(fresh.texts("app", Fixtures.locale(tag)));
        }
    }

    @Test
    void aTransactionThatCommitsDuringAPollIsSeenWhole() throws SQLException {
        JdbcStore store = store(TableNames.YII_2);
        store.write(
                "app",
                Locale.GERMAN,
                IntStream.range(0, 20).boxed().collect(Collectors.toMap(i -> "id" + i, i -> "alt")));
        Catalogs node = Fixtures.translatorOn(store).buildCatalogs();
        sql("UPDATE message SET translation = 'mitte' WHERE id = 1");
        beforeEachQuery(query -> query.contains("LEFT JOIN") ? "UPDATE message SET translation = 'neu'" : "SELECT 1");

        node.poll("jdbc");
        assertThat(node.texts("app", Locale.GERMAN).values()).containsOnly("alt", "mitte");

        node.poll("jdbc");
        assertThat(node.texts("app", Locale.GERMAN).values()).hasSize(20).containsOnly("neu");
    }

    /** Another client runs a statement, which is picked by the query that is about to run. */
    private void beforeEachQuery(java.util.function.UnaryOperator<String> statement) {
        connector.set(() -> {
            Connection real = DriverManager.getConnection(url);
            Connection watched =
                    org.mockito.Mockito.mock(Connection.class, org.mockito.AdditionalAnswers.delegatesTo(real));
            org.mockito.Mockito.doAnswer(call -> {
                        sql(statement.apply(call.getArgument(0)));
                        return real.prepareStatement(call.getArgument(0));
                    })
                    .when(watched)
                    .prepareStatement(org.mockito.ArgumentMatchers.anyString());
            return watched;
        });
    }

    @Test
    void anIdThatIsStoredTwiceInALargeTextColumnIsWrittenInBothRows() throws SQLException {
        sql(
                "CREATE TABLE source_message (id INTEGER PRIMARY KEY, category VARCHAR(255), message "
                        + forDatabase("CLOB", "TEXT", "TEXT") + ")",
                "CREATE TABLE message (id INTEGER, language VARCHAR(16), translation VARCHAR(255))",
                "INSERT INTO source_message VALUES (9, 'app', 'a'), (10, 'app', 'a')",
                "INSERT INTO message VALUES (9, 'de', 'neun'), (10, 'de', 'zehn')");
        JdbcStore store = store(TableNames.YII_2);
        TranslatorInterface node = node(store);
        assertThat(text(node, "de", "app", "a")).isEqualTo("zehn");
        store.write("app", Locale.GERMAN, Map.of("a", ""));
        poll(node);
        assertThat(text(node, "de", "app", "a")).isEqualTo("Datei");
    }

    @Test
    void aWriteIsRefusedForWhatCheckCallsAnError() {
        JdbcStore store = store(TableNames.YII_2);
        TranslatorInterface node = node(store);
        assertThatThrownBy(() -> store.write("app", Locale.FRENCH, Map.of("key.x", "l'{name}")))
                .hasMessageContaining("[apostrophe]");
        assertThatThrownBy(() -> store.write("app", Locale.FRENCH, Map.of("key.y", "{{name}}")))
                .hasMessageContaining("[foreign-syntax]");
        store.write("app", Locale.FRENCH, Map.of("key.x", "sans nom"));
        assertThat(text(node, "fr", "app", "key.x")).isEqualTo("sans nom");
    }

    @Test
    void aTextThatChangesDuringAPollAndThenChangesBackIsNotKept() throws SQLException {
        JdbcStore store = store(TableNames.YII_2);
        store.write("app", Locale.GERMAN, Map.of("a", "alt"));
        TranslatorInterface node = node(store);
        sql("UPDATE message SET translation = 'neu'");
        beforeEachQuery(
                query -> "UPDATE message SET translation = '" + (query.contains("LEFT JOIN") ? "kurz" : "neu") + "'");

        poll(node);
        poll(node);

        assertThat(text(node, "de", "app", "a")).isEqualTo("neu");
    }

    @Test
    void aVariantThatFitsNoTagIsFoundAgain() {
        Locale nynorsk = new Locale("no", "NO", "NY");
        store(TableNames.YII_2).write("app", nynorsk, Map.of("a", "tekst"));

        assertThat(node(store(TableNames.YII_2)).withLocale(nynorsk).translate("a"))
                .isEqualTo("tekst");
    }

    @Test
    void anOverrideInAParentLanguageHidesNoFileOfTheClosestOne() {
        JdbcStore store = store(TableNames.YII_2);
        store.write("app", Fixtures.locale("pt"), Map.of("b", "linha"));

        assertThat(Stream.of("a", "b").map(id -> text(node(store), "pt-PT", "app", id)))
                .containsExactly("arquivo", "linha");
    }

    @Test
    void aReaderAroundTheStoreNeedsNoDatabaseAfterAWrite() {
        JdbcStore store = store(TableNames.YII_2);
        store.write("app", Locale.GERMAN, Map.of("a", "eins", "b", "weg"));
        TranslatorInterface node = Fixtures.translatorOn(
                        (id, category, locale) -> store.getMessage(id.strip(), category, locale))
                .build();
        assertThat(text(node, "de", "app", "a")).isEqualTo("eins");
        store.write("app", Locale.GERMAN, Map.of("a", "zwei", "b", ""));
        connector.set(() -> {
            throw new SQLException("refused");
        });

        assertThat(text(node, "de", "app", "a")).isEqualTo("zwei");
        assertThat(text(node, "de", "app", "b")).isEqualTo("b");
    }

    @Test
    void aSourceTextThatOnlyTheDatabaseHasMayGainAPlaceholder() {
        JdbcStore store = store(TableNames.YII_2);
        TranslatorInterface node = node(store);
        store.write("app", Locale.ENGLISH, Map.of("greeting", "Hi {name}"));
        store.write("app", Locale.ENGLISH, Map.of("greeting", "Hi {name} of {town}", "key.x", "Dear {name}"));
        assertThat(text(node, "en", "app", "greeting")).contains("of");

        Map.of(Locale.ENGLISH, "key.x", Locale.UK, "greeting", Locale.GERMAN, "greeting", Locale.US, "Hello, {name}")
                .forEach((language, id) -> assertThatThrownBy(() -> store.write("app", language, Map.of(id, "{nmae}")))
                        .hasMessageContaining("[unknown-placeholder]"));
    }

    @Test
    void aWriteIsCheckedByASourceThatServesItsCategory() {
        JdbcStore store = store(TableNames.YII_2);
        TranslatorInterface node = new TranslatorBuilder()
                .addCategorySource(CategorySource.of("app", store))
                .addCategorySource(CategorySource.of("shop", store))
                .build();
        for (String text : List.of("Cart", "Cart of {name}")) {
            store.write("app", Locale.ENGLISH, Map.of("cart:title", text));
        }
        store.write("app", Locale.UK, Map.of("cart:title", "Cart of {name}"));

        assertThatThrownBy(() -> store.write("app", Locale.UK, Map.of("cart:title", "{nmae}")))
                .hasMessageContaining("[unknown-placeholder]");
        assertThat(text(node, "en", "app", "cart:title")).startsWith("Cart of");
    }

    @Test
    void theStoresOwnReaderSeesOthersWritesAfterAPollOrElseAfterAWrite() {
        JdbcStore other = store(TableNames.YII_2);
        JdbcStore polled = store(TableNames.YII_2);
        JdbcStore alone = store(TableNames.YII_2);
        TranslatorInterface node = node(polled);
        assertThat(Stream.of(polled, alone).map(store -> store.getMessage("a", "app", Locale.GERMAN)))
                .containsOnlyNulls();
        other.write("app", Locale.GERMAN, Map.of("a", "eins"));

        poll(node);
        alone.write("app", Locale.GERMAN, Map.of("b", "zwei"));

        assertThat(Stream.of(polled, alone).map(store -> store.getMessage("a", "app", Locale.GERMAN)))
                .containsExactly("eins", "eins");
    }
}
