package dev.i18nboot.internal.files;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.catalog.Catalog;
import dev.i18nboot.internal.catalog.CatalogBuilder;
import dev.i18nboot.internal.catalog.CatalogDocument;
import dev.i18nboot.internal.catalog.CatalogSink;
import dev.i18nboot.internal.catalog.CategoryScope;
import dev.i18nboot.internal.catalog.Entry;
import dev.i18nboot.internal.catalog.PluralRule;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A file, and the category and language that its name gives it.
 *
 * @param category empty for Yii's single gettext file, in which each entry's context is its category
 */
public record CatalogFile(FoundFile file, FileFormat format, String category, Language language) {

    public static final String ALL_CATEGORIES = "";

    public boolean holdsAllCategories() {
        return category.equals(ALL_CATEGORIES);
    }

    /** The category of one of its entries. In a single file, an entry without a context is in the unnamed one. */
    public String categoryOf(Entry entry, String unnamed) {
        return holdsAllCategories() ? categoryInContext(entry, unnamed) : category;
    }

    static String categoryInContext(Entry entry, String unnamed) {
        return CategoryNames.normalize(requireNonNullElse(entry.context(), unnamed));
    }

    /** The catalogs that it holds, by category. */
    Map<String, Catalog> read(CategoryScope scope, long maxBytes) {
        Map<String, CatalogBuilder> builders = new LinkedHashMap<>();
        CatalogSink sink = holdsAllCategories()
                ? new ByContext(builders, scope)
                : builders.computeIfAbsent(category, key -> new CatalogBuilder(file.name()));
        format.read(file.read(language, maxBytes), sink);
        Map<String, Catalog> catalogs = new LinkedHashMap<>();
        builders.forEach((name, builder) -> {
            if (sink instanceof ByContext split) {
                builder.pluralRule(split.rule);
            }
            if (scope.includes().test(name)) {
                catalogs.put(name, builder.build());
            }
        });
        return catalogs;
    }

    public CatalogDocument readDocument(long maxBytes) {
        CatalogDocument document = new CatalogDocument();
        format.read(file.read(language, maxBytes), document);
        return document;
    }

    private final class ByContext implements CatalogSink {

        private final Map<String, CatalogBuilder> builders;
        private final CategoryScope scope;
        private PluralRule rule = PluralRule.GERMANIC;

        ByContext(Map<String, CatalogBuilder> builders, CategoryScope scope) {
            this.builders = builders;
            this.scope = scope;
        }

        @Override
        public void add(Entry entry) {
            builders.computeIfAbsent(categoryOf(entry, scope.unnamed()), key -> new CatalogBuilder(file.name()))
                    .add(entry.id(), entry);
        }

        @Override
        public void pluralRule(PluralRule rule) {
            this.rule = rule;
        }
    }
}
