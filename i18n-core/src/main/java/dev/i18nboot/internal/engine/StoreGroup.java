package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.StoreContext;
import dev.i18nboot.internal.stores.BuiltInStore;
import dev.i18nboot.internal.stores.WritableStore;
import dev.i18nboot.internal.stores.WrittenTexts;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Listeners;
import dev.i18nboot.internal.support.Log;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The stores of one name. They are loaded together, so that one change to several of them is seen as one. */
final class StoreGroup {
    private final String name;
    private final CurrentCatalogs current;
    private final Map<OpenSource, CatalogStore> stores = new LinkedHashMap<>();

    /** The built-in stores refer to these weakly. */
    private final List<StoreContext> contexts = new ArrayList<>();

    private final boolean remote;
    private final ReentrantLock loading = new ReentrantLock();

    /** Writes do not wait for a load, so those that it may have missed are made again on its result. */
    private volatile @Nullable List<UnaryOperator<CatalogSnapshot>> writesDuringLoad;

    /** Null if the next reload has to load. */
    private volatile @Nullable List<Object> loadedVersion;

    private @Nullable List<Object> lastVersion;
    private volatile boolean started;
    private volatile @Nullable Instant loadedAt;
    private volatile @Nullable String error;

    StoreGroup(String name, List<OpenSource> sources, CurrentCatalogs current) {
        this.name = name;
        this.current = current;
        this.remote = sources.stream()
                .anyMatch(source -> requireNonNull(source.store()).isRemote());
        for (OpenSource source : sources) {
            StoreContext context =
                    new SourceContext(source, current, changes -> written(source, changes), this::reload);
            contexts.add(context);
            stores.put(
                    source,
                    requireNonNull(
                            requireNonNull(source.store()).open(context),
                            "open() of the store " + name + " gave null"));
        }
    }

    Catalogs.StoreStatus status() {
        return new Catalogs.StoreStatus(name, remote, loadedAt, error);
    }

    /** A remote store that is down leaves the start to the other layers. */
    void start() {
        started = true;
        if (remote) {
            reload();
            return;
        }
        loading.lock();
        try {
            load(version(), true);
        } finally {
            loading.unlock();
        }
    }

    /** Loads the stores if they changed. On a failure, the last good catalogs stay. */
    void reload() {
        refresh(true);
    }

    /** Like {@link #reload}, but local stores must look the same at two polls in a row, so that no file is still being written. */
    void poll() {
        refresh(remote);
    }

    private void refresh(boolean atOnce) {
        if (!started) {
            return; // a store that reports a change while it is being opened: the start loads it
        }
        loading.lock();
        refreshAndUnlock(atOnce);
    }

    /** The listeners are called after the lock is given up. */
    private void refreshAndUnlock(boolean atOnce) {
        boolean changed = false;
        String failure = null;
        try {
            List<Object> version = version();
            boolean settled = atOnce || version == null || version.equals(lastVersion);
            lastVersion = version;
            // A failed load is tried again even if the files look the same: their permissions may have been mended.
            if (version == null || !version.equals(loadedVersion)) {
                Outcome outcome = settled ? load(version, remote) : Outcome.UNSETTLED;
                if (outcome == Outcome.UNSETTLED) {
                    return;
                }
                changed = outcome == Outcome.CHANGED;
            }
        } catch (Throwable e) { // Kotlin throws checked exceptions undeclared, and no failure may end the polls
            failure = Excerpt.ofCause(e);
        } finally {
            loading.unlock();
        }
        report(changed, failure);
    }

    private enum Outcome {
        CHANGED,
        SAME,
        UNSETTLED
    }

    /** @param evenIfUnsteady whether to take what was loaded while the store changed. Files may then be a mix of old and new. */
    private Outcome load(@Nullable List<Object> version, boolean evenIfUnsteady) {
        List<UnaryOperator<CatalogSnapshot>> writes = new CopyOnWriteArrayList<>();
        writesDuringLoad = writes;
        try {
            IdentityHashMap<CatalogStore, List<Catalog>> loaded = new IdentityHashMap<>();
            stores.values().forEach(store -> loaded.computeIfAbsent(store, this::loadOne));
            boolean steady = version == null || (loadedAt == null && !remote) || version.equals(version());
            if (!steady && !evenIfUnsteady) {
                return Outcome.UNSETTLED;
            }
            stores.keySet().stream()
                    .map(OpenSource::proxied)
                    .filter(Objects::nonNull)
                    .forEach(BuiltInStore::refresh);
            boolean changed = current.swap(before -> {
                CatalogSnapshot snapshot = before;
                for (Map.Entry<OpenSource, CatalogStore> store : stores.entrySet()) {
                    snapshot = snapshot.withLoaded(store.getKey(), requireNonNull(loaded.get(store.getValue())));
                }
                for (UnaryOperator<CatalogSnapshot> write : writes) {
                    snapshot = write.apply(snapshot);
                }
                loadedVersion = steady && writes.isEmpty() ? version : null;
                return snapshot;
            });
            if (!changed && loadedAt != null) {
                return Outcome.SAME;
            }
            loadedAt = Instant.now();
            return Outcome.CHANGED;
        } finally {
            writesDuringLoad = null;
        }
    }

    private List<Catalog> loadOne(CatalogStore store) {
        List<Catalog> catalogs =
                new ArrayList<>(requireNonNull(store.load(), "load() of the store " + name + " gave null"));
        for (Catalog catalog : catalogs) {
            requireNonNull(catalog, () -> "load() of the store " + name + " gave a list with a null");
            if (catalog.language().getLanguage().isEmpty() && !(store instanceof WritableStore)) {
                throw new CatalogException(
                        catalog.location(),
                        0,
                        "this catalog has no language",
                        "Give it one. Locale.forLanguageTag needs pt-BR, not pt_BR",
                        null);
            }
        }
        return catalogs;
    }

    private void written(OpenSource source, Catalog changes) {
        if (!started) {
            return;
        }
        WrittenTexts written = new WrittenTexts(changes);
        // What is in use may not be all that the store holds. The writer never waits: it may have a lock that a load
        // under way needs.
        boolean needsALoad = loadedAt == null
                || error != null
                || !written.haveAPlaceIn(current.snapshot().held(source, changes.category()));
        if (needsALoad && loading.tryLock()) {
            loadedVersion = null;
            refreshAndUnlock(true);
            if (error == null) {
                return;
            }
        }
        UnaryOperator<CatalogSnapshot> write = snapshot -> snapshot.withWritten(source, written);
        boolean changed = current.swap(snapshot -> {
            Optional.ofNullable(writesDuringLoad).ifPresent(writes -> writes.add(write));
            loadedVersion = null;
            return write.apply(snapshot);
        });
        if (changed) {
            loadedAt = loadedAt == null ? null : Instant.now();
            tell(null);
        }
    }

    private void report(boolean changed, @Nullable String failure) {
        String before = error;
        error = failure;
        // A database's errors differ from try to try, though it is down all the while.
        if (failure != null && (before == null || (!remote && !before.equals(failure)))) {
            Log.warn("The messages in " + name + " cannot be read, so the last good ones stay in use. " + failure);
        } else if (failure == null && before != null) {
            Log.info("The messages in " + name + " can be read again.");
        }
        if (changed || failure != null) {
            tell(failure);
        }
    }

    private void tell(@Nullable String failure) {
        Catalogs.StoreStatus status = new Catalogs.StoreStatus(name, remote, loadedAt, failure);
        Listeners.tellAll(current.setup.listeners, listener -> listener.reloaded(status));
    }

    /** Null if some store has none. */
    private @Nullable List<Object> version() {
        List<Object> versions = new ArrayList<>();
        for (CatalogStore store : stores.values().stream().distinct().toList()) {
            Object version = store.version();
            if (version == null) {
                return null;
            }
            versions.add(version);
        }
        return versions;
    }
}
