package dev.i18nboot.internal.files;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.document.ServingSink;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A file, and the category and language that its name gives it.
 *
 * @param category empty for Yii's single gettext file, in which each entry's context is its category
 */
record CatalogFile(FoundFile file, FileFormat format, String category, Language language) {

    static final String ALL_CATEGORIES = "";

    boolean holdsAllCategories() {
        return category.equals(ALL_CATEGORIES);
    }

    /** The category of one of its entries. In a single file, an entry without a context is in the unnamed one. */
    String categoryOf(Entry entry, String unnamed) {
        return holdsAllCategories() ? categoryInContext(entry, unnamed) : category;
    }

    static String categoryInContext(Entry entry, String unnamed) {
        return CategoryNames.normalize(requireNonNullElse(entry.context(), unnamed));
    }

    /** The catalogs that it holds. Their notes are read when someone asks for them. */
    List<Catalog> read(CategoryScope scope, long maxBytes) {
        Map<String, Catalog.Builder> builders = new LinkedHashMap<>();
        Function<String, Catalog.Builder> start = name -> Catalog.builder(name, language.toExactLocale(), file.name())
                .detailsFrom(() -> details(name, scope.unnamed(), maxBytes));
        Catalog.Builder only = holdsAllCategories() ? null : builders.computeIfAbsent(category, start);
        format.read(
                file.read(language, maxBytes),
                new ServingSink(entry ->
                        only != null ? only : builders.computeIfAbsent(takeCategory(entry, scope.unnamed()), start)));
        builders.keySet().removeIf(scope.includes().negate());
        return builders.values().stream().map(Catalog.Builder::build).toList();
    }

    /** Leaves the entry with the key that look-ups use. */
    String takeCategory(Entry entry, String unnamed) {
        String name = categoryOf(entry, unnamed);
        if (holdsAllCategories()) {
            entry.context(null);
        }
        return name;
    }

    private List<Message> details(String name, String unnamed, long maxBytes) {
        CatalogDocument document;
        try {
            document = readDocument(maxBytes);
        } catch (CatalogException brokenOrGoneSince) {
            return List.of(); // the reload reports that, and the texts in use need no details
        }
        document.entries().removeIf(entry -> !takeCategory(entry, unnamed).equals(name));
        return document.messages();
    }

    CatalogDocument readDocument(long maxBytes) {
        CatalogDocument document = new CatalogDocument();
        format.read(file.read(language, maxBytes), document);
        return document;
    }
}
