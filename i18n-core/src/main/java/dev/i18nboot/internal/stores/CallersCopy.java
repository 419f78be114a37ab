package dev.i18nboot.internal.stores;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.internal.names.CategoryNames;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A store's catalogs for a reader that wraps the store, and so asks it at each look-up. Nothing is kept until the first one. */
final class CallersCopy {
    private final Supplier<List<Catalog>> load;
    private final AtomicLong writes = new AtomicLong();
    private final ReentrantLock copying = new ReentrantLock();

    /** By category. The category "" serves every category that has no other. */
    private volatile @Nullable Map<String, List<Catalog>> copy;

    CallersCopy(Supplier<List<Catalog>> load) {
        this.load = load;
    }

    @Nullable
    String text(String id, String category, Locale locale) {
        Map<String, List<Catalog>> kept = copy;
        Map<String, List<Catalog>> known = kept != null ? kept : first();
        String name = known.containsKey(CategoryNames.normalize(category)) ? CategoryNames.normalize(category) : "";
        List<Catalog> catalogs = known.getOrDefault(name, List.of());
        CatalogStore ofCategory = () -> catalogs;
        return ofCategory.getMessage(id, name, locale);
    }

    /** Loads that are under way may have missed the write, so their results are not kept. */
    void noteWrite() {
        writes.incrementAndGet();
    }

    void put(Catalog changes) {
        update(known -> {
            if (known == null) {
                return null;
            }
            Map<String, List<Catalog>> changed = new HashMap<>(known);
            changed.put(
                    changes.category(),
                    new WrittenTexts(changes).putInto(known.getOrDefault(changes.category(), List.of())));
            return changed;
        });
    }

    void refresh() {
        update(known -> known == null ? null : byCategory(load.get()));
    }

    /** Runs someone else's load, and takes its result too. */
    List<Catalog> share(Supplier<List<Catalog>> otherLoad) {
        long before = writes.get();
        List<Catalog> catalogs = otherLoad.get();
        update(known -> known != null && writes.get() == before ? byCategory(catalogs) : known);
        return catalogs;
    }

    /** Loaded outside the lock, so that look-ups do not queue while the store is down. */
    private Map<String, List<Catalog>> first() {
        long before = writes.get();
        Map<String, List<Catalog>> loaded = byCategory(load.get());
        update(known -> known == null && writes.get() == before ? loaded : known);
        return loaded;
    }

    private static Map<String, List<Catalog>> byCategory(List<Catalog> catalogs) {
        return catalogs.stream().collect(Collectors.groupingBy(Catalog::category));
    }

    private void update(UnaryOperator<@Nullable Map<String, List<Catalog>>> change) {
        copying.lock();
        try {
            copy = change.apply(copy);
        } finally {
            copying.unlock();
        }
    }
}
