package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.catalog.CatalogStore;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Log;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stores of one kind. They are read again together, so that one change to several of them is seen as one. */
public final class StoreGroup {

    private final String kind;
    private final List<Source> sources;
    private final Engine engine;
    private final ReentrantLock loading = new ReentrantLock();
    private List<Object> loadedFingerprint = List.of();
    private List<Object> lastFingerprint = List.of();

    private volatile @Nullable Instant loadedAt;
    private volatile @Nullable String error;

    StoreGroup(String kind, List<Source> sources, Engine engine) {
        this.kind = kind;
        this.sources = sources;
        this.engine = engine;
    }

    public String kind() {
        return kind;
    }

    public @Nullable Instant loadedAt() {
        return loadedAt;
    }

    /** Why the last attempt failed, or null. */
    public @Nullable String error() {
        return error;
    }

    /** A remote store that is down leaves the start to the other layers. */
    void start() {
        if (isRemote()) {
            reload();
        } else {
            loadedFingerprint = fingerprint();
            engine.replace(read());
            loadedAt = Instant.now();
        }
    }

    /** Reads the stores again if they changed. On a failure, the last good catalogs stay. */
    public void reload() {
        refresh(true);
    }

    /** Like {@link #reload}, but files must look the same at two polls in a row, so that none is still being written. */
    public void poll() {
        refresh(isRemote());
    }

    private void refresh(boolean atOnce) {
        boolean changed = false;
        String failure = null;
        loading.lock();
        try {
            List<Object> fingerprint = fingerprint();
            // A failed load is tried again even if the files look the same: their permissions may have been mended.
            boolean settled = atOnce || fingerprint.equals(lastFingerprint);
            lastFingerprint = fingerprint;
            if (!fingerprint.equals(loadedFingerprint)) {
                changed = settled && load(fingerprint);
                if (!changed) {
                    return;
                }
            }
        } catch (RuntimeException e) {
            failure = Excerpt.ofCause(e);
        } finally {
            loading.unlock();
        }
        report(changed, failure);
    }

    private boolean load(List<Object> fingerprint) {
        Map<Source, Snapshot.Holdings> holdings = read();
        boolean steady = fingerprint.equals(fingerprint());
        if (!steady && !isRemote()) {
            return false; // the files may be a mix of old and new
        }
        engine.replace(holdings);
        // Otherwise it is not known which state was read, so the next poll reads again.
        loadedFingerprint = steady ? fingerprint : List.of();
        loadedAt = Instant.now();
        return true;
    }

    private void report(boolean changed, @Nullable String failure) {
        String before = error;
        error = failure;
        // A database's errors differ from try to try, though it is down all the while.
        if (failure != null && (before == null || (!isRemote() && !before.equals(failure)))) {
            Log.warn("The messages in " + kind + " cannot be read, so the last good ones stay in use. " + failure);
        } else if (failure == null && before != null) {
            Log.info("The messages in " + kind + " can be read again.");
        }
        if (changed || failure != null) {
            engine.tell(observer -> observer.reloaded(kind, failure));
        }
    }

    private Map<Source, Snapshot.Holdings> read() {
        Map<Source, Snapshot.Holdings> holdings = new LinkedHashMap<>();
        sources.forEach(source -> holdings.put(source, engine.read(source)));
        return holdings;
    }

    private List<Object> fingerprint() {
        return stores().map(CatalogStore::fingerprint).toList();
    }

    private boolean isRemote() {
        return stores().anyMatch(CatalogStore::isRemote);
    }

    private Stream<CatalogStore> stores() {
        return sources.stream().map(source -> requireNonNull(source.store())).distinct();
    }
}
