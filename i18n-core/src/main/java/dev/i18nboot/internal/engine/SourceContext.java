package dev.i18nboot.internal.engine;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.StoreContext;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** What the store of one source knows of its translator. */
record SourceContext(OpenSource source, CurrentCatalogs current, Consumer<Catalog> onWrite, Runnable onChange)
        implements StoreContext {
    @Override
    public boolean includes(String category) {
        return CategorySources.of(category, current.setup.sources).all().contains(source);
    }

    @Override
    public String defaultCategory() {
        return CategoryNames.unnamedCategory(source.definition.getPattern(), current.setup.settings.defaultCategory());
    }

    @Override
    public List<Finding> check(Catalog changes) {
        CatalogSnapshot snapshot = current.snapshot();
        String category = changes.category();
        CategoryChecks checks = new CategoryChecks(
                current.setup, category, snapshot.category(category).of(changes.tenant()));
        List<Catalog> replaced = snapshot.held(source, category).stream()
                .filter(catalog -> Objects.equals(catalog.tenant(), changes.tenant()))
                .filter(catalog -> catalog.location().equals(changes.location())
                        || !Language.of(catalog.language()).equals(Language.of(changes.language())))
                .toList();
        return changes.messages().stream()
                .flatMap(message -> checks.check(message, changes.language(), replaced, changes.location()).stream())
                .toList();
    }

    @Override
    public void written(Catalog changes) {
        onWrite.accept(changes);
    }

    @Override
    public void reload() {
        onChange.run();
    }
}
