package dev.i18nboot.internal.stores;

import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.StoreContext;
import dev.i18nboot.internal.names.CategoryNames;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A built-in store that is written to. It remembers the translators that read it, for as long as they live. */
public abstract class WritableStore implements CatalogStore, MessageStoreInterface, BuiltInStore {
    private final List<WeakReference<StoreContext>> contexts = new CopyOnWriteArrayList<>();
    private final AtomicLong writes = new AtomicLong();
    private volatile @Nullable Loaded loaded;

    private record Loaded(long writes, Map<String, List<Catalog>> byCategory) {}

    @Override
    public CatalogStore open(StoreContext context) {
        contexts.removeIf(reference -> reference.get() == null);
        contexts.add(new WeakReference<>(context));
        return this;
    }

    /** The oldest first. */
    protected final List<StoreContext> contexts() {
        return contexts.stream()
                .map(WeakReference::get)
                .filter(Objects::nonNull)
                .toList();
    }

    protected final void afterWrite(Consumer<StoreContext> news) {
        writes.incrementAndGet();
        contexts().forEach(news);
    }

    /** The catalogs that {@link #getMessage} reads. One of the category "" serves every category that has no other. */
    protected List<Catalog> loadForCallers() {
        return load();
    }

    @Override
    public final void refresh() {
        if (loaded != null) {
            loadAfter(writes.get());
        }
    }

    private Loaded loadAfter(long writes) {
        Loaded now = new Loaded(writes, loadForCallers().stream().collect(Collectors.groupingBy(Catalog::category)));
        loaded = now;
        return now;
    }

    /** For a reader that wraps the store, and so is asked at each look-up. It loads only after a write. */
    @Override
    public final @Nullable String getMessage(String id, String category, Locale locale) {
        long now = writes.get();
        Loaded known = loaded;
        if (known == null || known.writes != now) {
            known = loadAfter(now);
        }
        String name = known.byCategory.containsKey(CategoryNames.normalize(category))
                ? CategoryNames.normalize(category)
                : "";
        List<Catalog> catalogs = known.byCategory.getOrDefault(name, List.of());
        CatalogStore ofCategory = () -> catalogs;
        return ofCategory.getMessage(id, name, locale);
    }
}
