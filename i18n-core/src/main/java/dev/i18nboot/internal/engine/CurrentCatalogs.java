package dev.i18nboot.internal.engine;

import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;

/** The one reference that look-ups read and that a change swaps. */
final class CurrentCatalogs {
    final Setup setup;
    private volatile CatalogSnapshot snapshot;
    private final ReentrantLock swapping = new ReentrantLock();

    CurrentCatalogs(Setup setup) {
        this.setup = setup;
        this.snapshot = new CatalogSnapshot(setup, Map.of());
    }

    CatalogSnapshot snapshot() {
        return snapshot;
    }

    /** Changes take turns. Returns whether this one changed anything. */
    boolean swap(UnaryOperator<CatalogSnapshot> change) {
        swapping.lock();
        try {
            CatalogSnapshot before = snapshot;
            snapshot = change.apply(before);
            return !snapshot.equals(before);
        } finally {
            swapping.unlock();
        }
    }
}
