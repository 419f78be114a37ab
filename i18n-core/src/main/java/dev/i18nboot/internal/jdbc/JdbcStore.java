package dev.i18nboot.internal.jdbc;

import dev.i18nboot.CatalogException;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.StoreContext;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.stores.WritableStore;
import dev.i18nboot.internal.support.Excerpt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** The database as a store. It is read off the request path, and again only where it has changed. */
public final class JdbcStore extends WritableStore {
    /** Tables that keep changing are in the end read whole, which is one query and so of one moment. */
    private static final int PARTIAL_READS = 2;

    private final MessageRows rows;
    private final TableCopy copy;
    private final ReentrantLock loading = new ReentrantLock();

    /** So that translators hear of writes in the order in which they were stored. */
    private final ReentrantLock writing = new ReentrantLock();

    /** Of the parts in the copy. Null stands for a part that was read while it changed. */
    private final Map<Integer, @Nullable Long> checksums = new HashMap<>();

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
        prepare();
        loading.lock();
        try {
            Map<Integer, Long> now = rows.checksums();
            for (int round = 0; round <= PARTIAL_READS && !now.equals(checksums); round++) {
                now = read(now, round == PARTIAL_READS);
            }
            return copy.catalogs();
        } finally {
            loading.unlock();
        }
    }

    /** Reads the parts that differ, and returns the checksums after that. */
    private Map<Integer, Long> read(Map<Integer, Long> before, boolean whole) {
        Set<Integer> changed = differing(before, checksums);
        boolean all = whole || changed.containsAll(before.keySet());
        (all ? union(before, checksums) : changed).forEach(part -> checksums.put(part, null));
        copy.read(all ? null : changed);
        Map<Integer, Long> after = rows.checksums();
        checksums.clear();
        checksums.putAll(before);
        differing(before, after).forEach(part -> checksums.put(part, null));
        return after;
    }

    private static Set<Integer> differing(Map<Integer, Long> one, Map<Integer, ? extends @Nullable Long> other) {
        Set<Integer> parts = union(one, other);
        parts.removeIf(part -> one.containsKey(part) && one.get(part).equals(other.get(part)));
        return parts;
    }

    private static Set<Integer> union(Map<Integer, ?> one, Map<Integer, ?> other) {
        Set<Integer> parts = new HashSet<>(one.keySet());
        parts.addAll(other.keySet());
        return parts;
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
        Catalog.Builder changes = TableCopy.builder(
                rows, CategoryNames.normalize(CategoryNames.require(category)), language, language.tag());
        List<StoreContext> translators = contexts();
        messages.forEach((id, text) -> {
            if (!translators.isEmpty()) {
                refuseIfFaulty(id, translators.get(translators.size() - 1).check(category, id, locale, text));
            }
            changes.add(TableCopy.message(id, text));
        });
        Catalog written = changes.build();
        prepare();
        writing.lock();
        try {
            rows.write(category, language, messages, Set.of());
            afterWrite(context -> context.written(written));
        } finally {
            writing.unlock();
        }
    }

    /** Another tool's placeholders are only a warning in a file that is full of them, but such a text is broken all the same. */
    private void refuseIfFaulty(String id, List<Finding> findings) {
        for (Finding finding : findings) {
            if (finding.severity() == Finding.Severity.ERROR || finding.rule().equals("foreign-syntax")) {
                throw new CatalogException(
                        rows.name(),
                        0,
                        "the text for " + Excerpt.of(id) + " is refused, and nothing was written [" + finding.rule()
                                + "]",
                        finding.description().replaceFirst("\\.$", ""),
                        null);
            }
        }
    }
}
