package dev.i18nboot.internal.engine;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one reference that look-ups read and that a change swaps. */
final class CurrentCatalogs {
    final Setup setup;
    private volatile CatalogSnapshot snapshot;

    /** Of the snapshot's shared default category, which most look-ups are for. */
    private volatile @Nullable LocalizedCategory[] latestOfDefault;

    private final ReentrantLock swapping = new ReentrantLock();

    CurrentCatalogs(Setup setup) {
        this.setup = setup;
        this.snapshot = new CatalogSnapshot(setup, Map.of());
        this.latestOfDefault = snapshot.defaultCategory.latest;
    }

    CatalogSnapshot snapshot() {
        return snapshot;
    }

    /** A shortcut to the shared default category in a locale. Null unless that has been asked for lately. */
    @Nullable
    LocalizedCategory recentDefault(Locale locale) {
        return CategoryIndex.latestIn(latestOfDefault, locale);
    }

    /** Changes take turns. Returns whether this one changed anything. */
    boolean swap(UnaryOperator<CatalogSnapshot> change) {
        swapping.lock();
        try {
            CatalogSnapshot before = snapshot;
            snapshot = change.apply(before);
            latestOfDefault = snapshot.defaultCategory.latest;
            return !snapshot.equals(before);
        } finally {
            swapping.unlock();
        }
    }
}
