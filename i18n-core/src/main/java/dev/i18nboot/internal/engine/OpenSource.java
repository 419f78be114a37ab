package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CategorySource;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.stores.BuiltInStore;
import dev.i18nboot.internal.text.Problems;
import dev.i18nboot.internal.text.TextPreparer;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** A category source at work. Sources are told apart by identity. */
final class OpenSource {
    final CategorySource definition;
    final boolean fromLibrary;
    final TextPreparer preparer;

    OpenSource(CategorySource definition, boolean fromLibrary, Problems problems) {
        this.definition = definition;
        this.fromLibrary = fromLibrary;
        this.preparer = new TextPreparer(requireNonNullElse(definition.getFormatter(), Syntax.ICU), problems);
    }

    int specificity(String category) {
        return CategoryNames.specificity(definition.getPattern(), category);
    }

    /** Null if its reader cannot list what it holds. */
    @Nullable
    CatalogStore store() {
        return definition.getReader() instanceof CatalogStore store ? store : null;
    }

    /** Null unless its reader is a proxy around a built-in store. That is listed like any store, but its texts go through the proxy. */
    @Nullable
    BuiltInStore proxied() {
        return definition.getReader() instanceof BuiltInStore store && Proxy.isProxyClass(store.getClass())
                ? store
                : null;
    }

    boolean isAskedEachTime() {
        return store() == null || proxied() != null;
    }
}
