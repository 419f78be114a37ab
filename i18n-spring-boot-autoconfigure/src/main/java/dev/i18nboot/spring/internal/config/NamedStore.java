package dev.i18nboot.spring.internal.config;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.StoreContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An application's store, under the name of its bean. */
record NamedStore(String name, CatalogStore store) implements CatalogStore {
    @Override
    public List<Catalog> load() {
        return store.load();
    }

    @Override
    public @Nullable Object version() {
        return store.version();
    }

    @Override
    public boolean isRemote() {
        return store.isRemote();
    }

    @Override
    public CatalogStore open(StoreContext context) {
        return store.open(context);
    }
}
