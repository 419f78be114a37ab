package dev.i18nboot.internal.stores;

import dev.i18nboot.CatalogException;
import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.StoreContext;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.support.Listeners;
import dev.i18nboot.internal.support.Log;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A built-in store that is written to. It remembers the translators that read it, for as long as they live. */
public abstract class WritableStore implements CatalogStore, MessageStoreInterface, BuiltInStore {
    private final List<WeakReference<StoreContext>> contexts = new CopyOnWriteArrayList<>();
    private final AtomicLong writes = new AtomicLong();
    private final ReentrantLock copying = new ReentrantLock();

    /** By category. Null until a reader that wraps the store asks for a text. */
    private volatile @Nullable Map<String, List<Catalog>> forCallers;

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

    /** Has everyone who reads the store load it again. */
    protected final void afterWrite() {
        writes.incrementAndGet();
        refreshIfReadable();
        Listeners.tellAll(contexts(), StoreContext::reload);
    }

    /** Hands the changes to everyone who reads the store, so that nobody has to load it. */
    protected final void afterWrite(Catalog changes) {
        writes.incrementAndGet();
        updateCopy(known -> {
            if (known == null) {
                return null;
            }
            Map<String, List<Catalog>> changed = new HashMap<>(known);
            changed.put(
                    changes.category(),
                    new WrittenTexts(changes).putInto(known.getOrDefault(changes.category(), List.of())));
            return changed;
        });
        List<StoreContext> translators = contexts();
        if (translators.isEmpty()) {
            refreshIfReadable(); // nothing polls the store, so this is the only way to what others have written
        }
        Listeners.tellAll(translators, context -> context.written(changes));
    }

    private void refreshIfReadable() {
        try {
            refresh();
        } catch (CatalogException e) {
            Log.warn("The messages in " + name() + " cannot be read, so the last good ones stay in use. "
                    + e.getMessage());
        }
    }

    /** Lets {@link #getMessage} see what a load finds, unless a write came between. */
    protected final List<Catalog> alsoForCallers(Supplier<List<Catalog>> load) {
        long before = writes.get();
        List<Catalog> catalogs = load.get();
        updateCopy(known -> known != null && writes.get() == before ? byCategory(catalogs) : known);
        return catalogs;
    }

    /** The catalogs that {@link #getMessage} reads. One of the category "" serves every category that has no other. */
    protected List<Catalog> loadForCallers() {
        return load();
    }

    @Override
    public final void refresh() {
        updateCopy(known -> known == null ? null : loadCopy());
    }

    private Map<String, List<Catalog>> loadCopy() {
        return byCategory(loadForCallers());
    }

    private static Map<String, List<Catalog>> byCategory(List<Catalog> catalogs) {
        return catalogs.stream().collect(Collectors.groupingBy(Catalog::category));
    }

    /** Loaded outside the lock, so that look-ups do not queue while the store is down. It is not kept if a write came between. */
    private Map<String, List<Catalog>> firstCopy() {
        long before = writes.get();
        Map<String, List<Catalog>> loaded = loadCopy();
        updateCopy(known -> known == null && writes.get() == before ? loaded : known);
        return loaded;
    }

    private void updateCopy(UnaryOperator<@Nullable Map<String, List<Catalog>>> change) {
        copying.lock();
        try {
            forCallers = change.apply(forCallers);
        } finally {
            copying.unlock();
        }
    }

    /** For a reader that wraps the store, and so is asked at each look-up. Only the first one loads. */
    @Override
    public final @Nullable String getMessage(String id, String category, Locale locale) {
        Map<String, List<Catalog>> copy = forCallers;
        Map<String, List<Catalog>> known = copy != null ? copy : firstCopy();
        String name = known.containsKey(CategoryNames.normalize(category)) ? CategoryNames.normalize(category) : "";
        List<Catalog> catalogs = known.getOrDefault(name, List.of());
        CatalogStore ofCategory = () -> catalogs;
        return ofCategory.getMessage(id, name, locale);
    }
}
