package dev.i18nboot.internal.stores;

import dev.i18nboot.CatalogException;
import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.StoreContext;
import dev.i18nboot.internal.support.Listeners;
import dev.i18nboot.internal.support.Log;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A built-in store that is written to. It remembers the translators that read it, for as long as they live. */
public abstract class WritableStore implements CatalogStore, MessageStoreInterface, BuiltInStore {
    private final List<WeakReference<StoreContext>> contexts = new CopyOnWriteArrayList<>();
    private final CallersCopy forCallers = new CallersCopy(this::loadForCallers);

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
        forCallers.noteWrite();
        refreshIfReadable();
        Listeners.tellAll(contexts(), StoreContext::reload);
    }

    /** Hands the changes to everyone who reads the store, so that nobody has to load it. */
    protected final void afterWrite(Catalog changes) {
        forCallers.noteWrite();
        forCallers.put(changes);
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
        return forCallers.share(load);
    }

    /** The catalogs that {@link #getMessage} reads. One of the category "" serves every category that has no other. */
    protected List<Catalog> loadForCallers() {
        return load();
    }

    @Override
    public final void refresh() {
        forCallers.refresh();
    }

    /** For a reader that wraps the store, and so is asked at each look-up. Only the first one loads. */
    @Override
    public final @Nullable String getMessage(String id, String category, Locale locale) {
        return forCallers.text(id, category, locale);
    }
}
