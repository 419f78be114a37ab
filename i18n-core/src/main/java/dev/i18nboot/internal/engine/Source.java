package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CategorySource;
import dev.i18nboot.internal.catalog.CatalogStore;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.names.CategoryNames;
import org.jspecify.annotations.Nullable;

/** A category source at work. Sources are told apart by identity. */
final class Source {

    final CategorySource definition;
    final Tier tier;
    final TextPreparer preparer;

    Source(CategorySource definition, Tier tier, Problems problems) {
        this.definition = definition;
        this.tier = tier;
        this.preparer = new TextPreparer(requireNonNullElse(definition.getFormatter(), Syntax.ICU), problems);
    }

    int specificity(String category) {
        return CategoryNames.specificity(definition.getPattern(), category);
    }

    /** The store, or null if the reader cannot list what it holds. */
    @Nullable
    CatalogStore store() {
        return definition.getReader() instanceof CatalogStore store ? store : null;
    }
}
