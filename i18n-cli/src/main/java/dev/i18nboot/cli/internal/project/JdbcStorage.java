package dev.i18nboot.cli.internal.project;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.jdbc.MessageRows;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.InvalidValueException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Catalogs in the application's database. */
public final class JdbcStorage implements Storage {

    private final MessageRows rows;

    private final Predicate<String> categories;
    private @Nullable Map<String, List<MessageRows.Row>> byCategory;

    JdbcStorage(ApplicationSettings settings, List<Path> driverJars, Predicate<String> categories) {

        this.rows = connect(settings, driverJars);

        this.categories = categories;
    }

    /** Connects as {@code spring.datasource} says, once something is read. */
    private static MessageRows connect(ApplicationSettings settings, List<Path> driverJars) {
        MessageRows.Connector connector = () -> {
            String url = settings.get("spring.datasource.url", "");
            Properties login = new Properties();
            login.setProperty(
                    "user", settings.get("spring.datasource.username", url.startsWith("jdbc:h2:") ? "sa" : ""));
            login.setProperty("password", settings.get("spring.datasource.password", ""));
            login.values().removeIf(""::equals);
            for (Driver driver : ServiceLoader.load(Driver.class, loader(driverJars))) {
                if (driver.acceptsURL(url)) {
                    return driver.connect(url, login);
                }
            }
            throw new SQLException(
                    url.isEmpty()
                            ? "spring.datasource.url is not set (pass it with --set)"
                            : "no driver accepts spring.datasource.url (name its jar with --driver)");
        };
        return MessageRows.configured(connector, key -> settings.get("i18n.jdbc." + key), Duration.ofMinutes(1));
    }

    private static ClassLoader loader(List<Path> jars) throws SQLException {
        try {
            List<URL> urls = new ArrayList<>();
            for (Path jar : jars) {
                urls.add(jar.toUri().toURL());
            }
            return new URLClassLoader(urls.toArray(URL[]::new), JdbcStorage.class.getClassLoader());
        } catch (MalformedURLException e) {
            throw new SQLException(e);
        }
    }

    private Map<String, List<MessageRows.Row>> stored() {
        if (byCategory == null) {
            Map<String, List<MessageRows.Row>> read = new TreeMap<>();
            // Tables that are yet to be made count as empty, so that check and a dry run change nothing.
            if (!rows.awaitsTables()) {
                rows.read(row -> read.computeIfAbsent(row.category(), category -> new ArrayList<>())
                        .add(row));
            }
            read.keySet().removeIf(categories.negate());
            byCategory = read;
        }
        return byCategory;
    }

    /** Every id of the category, with its text in the language if it has one. */
    private Map<String, Entry> entries(String category, Language language) {
        Map<String, Boolean> isTheLanguage = new HashMap<>();
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (MessageRows.Row row : stored().getOrDefault(category, List.of())) {
            Entry entry = entries.computeIfAbsent(
                    row.id(), id -> Entry.ofKey(id, "", 0).status(Entry.Status.PENDING));
            if (!row.text().isEmpty()
                    && isTheLanguage.computeIfAbsent(
                            requireNonNull(row.language()), tag -> language.equals(Language.parse(tag)))) {
                entry.translate(row.text());
            }
        }
        return entries;
    }

    @Override
    public List<Listed> list() {
        return stored().entrySet().stream()
                .flatMap(category -> category.getValue().stream()
                        .map(MessageRows.Row::language)
                        .filter(Objects::nonNull)
                        .distinct()
                        .map(Language::parse)
                        .filter(Objects::nonNull)
                        .distinct()
                        .map(language -> new Listed(
                                name(category.getKey(), language),
                                category.getKey(),
                                language,
                                List.copyOf(entries(category.getKey(), language).values()),
                                CatalogDocument.ONE_AND_OTHERS)))
                .toList();
    }

    private static String name(String category, Language language) {
        return "jdbc:" + language + "/" + category;
    }

    @Override
    public Draft open(String category, @Nullable Language language, FileFormat newFormat) {
        if (language == null) {
            throw new InvalidValueException(
                    "The category " + category + " is in a database, which holds no templates",
                    "Pass --message-path with --format pot");
        }
        return new JdbcDraft(category, language, entries(category, language), entries(category, language));
    }

    private final class JdbcDraft implements Draft {

        private final String category;
        private final Language language;
        private final Map<String, Entry> before;
        private final Map<String, Entry> entries;

        JdbcDraft(String category, Language language, Map<String, Entry> before, Map<String, Entry> entries) {
            this.category = category;
            this.language = language;
            this.before = before;
            this.entries = entries;
        }

        @Override
        public String name() {
            return JdbcStorage.name(category, language);
        }

        @Override
        public @Nullable FileFormat format() {
            return null;
        }

        @Override
        public Map<String, Entry> entries() {
            return new LinkedHashMap<>(entries);
        }

        @Override
        public Entry add(String key, @Nullable String pluralId) {
            return entries.computeIfAbsent(key, id -> Entry.ofKey(id, "", 0));
        }

        @Override
        public void remove(Set<String> keys) {
            entries.keySet().removeAll(keys);
        }

        @Override
        public boolean sort() {
            return false;
        }

        @Override
        public Runnable saver(boolean beside) {
            if (beside) {
                throw new InvalidValueException("--beside does not apply to a database", "Use --dry-run");
            }
            Map<String, String> changed = new LinkedHashMap<>();
            entries.forEach((key, entry) -> {
                if (!before.containsKey(key) || !before.get(key).text().equals(entry.text())) {
                    changed.put(key, entry.text());
                }
            });
            Set<String> removed = before.keySet().stream()
                    .filter(key -> !entries.containsKey(key))
                    .collect(Collectors.toSet());
            return () -> {
                rows.createTables();
                rows.write(category, language, changed, removed);
            };
        }
    }
}
