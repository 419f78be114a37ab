package dev.i18nboot.internal.jdbc;

import dev.i18nboot.CatalogException;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.stores.WritableStore;
import dev.i18nboot.internal.support.Excerpt;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;

/** The database as a store. It is read off the request path, and again only where it has changed. */
public final class JdbcStore extends WritableStore {

    private final MessageRows rows;
    private final TableCopy copy;
    private final ReentrantLock loading = new ReentrantLock();

    /** So that translators hear of writes in the order in which they were stored. */
    private final ReentrantLock writing = new ReentrantLock();

    /** Of the parts in the copy. */
    private Map<Integer, Long> checksums = Map.of();

    private volatile boolean hasTables;

    public JdbcStore(MessageRows rows) {
        this.rows = rows;
        this.copy = new TableCopy(rows);
    }

    @Override
    public String name() {
        return "jdbc";
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public List<Catalog> load() {
        return alsoForCallers(this::loadForCallers);
    }

    @Override
    protected List<Catalog> loadForCallers() {
        prepare();
        loading.lock();
        try {
            rows.atOneMoment(this::readChanges);
            return copy.catalogs();
        } finally {
            loading.unlock();
        }
    }

    private void readChanges(TablesAtAMoment tables) throws SQLException {
        Map<Integer, Long> now = tables.checksums();
        if (now == null) {
            copy.read(tables, null);
            return;
        }
        Set<Integer> changed = new HashSet<>(now.keySet());
        changed.addAll(checksums.keySet());
        changed.removeIf(part -> Objects.equals(now.get(part), checksums.get(part)));
        if (!changed.isEmpty()) {
            copy.read(tables, changed.containsAll(now.keySet()) ? null : changed);
            checksums = now;
        }
    }

    /** Before the first query that gets through. */
    private void prepare() {
        if (!hasTables) {
            rows.createTables();
            hasTables = true;
        }
    }

    @Override
    public void write(String category, Locale locale, Map<String, String> messages) {
        Language language = Language.of(locale);
        Catalog.Builder changes =
                TableCopy.builder(rows, CategoryNames.normalize(CategoryNames.require(category)), language);
        messages.forEach((id, text) -> changes.add(TableCopy.message(id, text)));
        Catalog written = changes.build();
        // The latest translator that serves the category from here knows its formatter and source texts.
        contexts().stream()
                .reduce((older, newer) ->
                        older.includes(written.category()) && !newer.includes(written.category()) ? older : newer)
                .ifPresent(translator -> refuseIfFaulty(translator.check(written)));
        prepare();
        writing.lock();
        try {
            rows.write(category, language, messages, Set.of());
            afterWrite(written);
        } finally {
            writing.unlock();
        }
    }

    /** Another tool's placeholders are only a warning in a file that is full of them, but such a text is broken all the same. */
    private void refuseIfFaulty(List<Finding> findings) {
        for (Finding finding : findings) {
            if (finding.severity() == Finding.Severity.ERROR || finding.rule().equals("foreign-syntax")) {
                throw new CatalogException(
                        rows.name(),
                        0,
                        "the text for " + Excerpt.of(finding.id()) + " is refused, and nothing was written ["
                                + finding.rule() + "]",
                        finding.description().replaceFirst("\\.$", ""),
                        null);
            }
        }
    }
}
