package dev.i18nboot.catalog;

import dev.i18nboot.CategorySource;
import dev.i18nboot.MessageReaderInterface;
import dev.i18nboot.TranslatorInterface;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An application's catalogs: what there is, why a look-up gives its text, and reloading. Inject it, or get it from {@code TranslatorBuilder.buildCatalogs()}.
 * It is safe to share between threads. Applications do not implement it, so it may gain methods.
 *
 * <p>Where there are tenants, each method sees the shared catalogs and those of the current tenant.
 */
public interface Catalogs {
    /** The translator on these catalogs. */
    TranslatorInterface translator();

    /** The categories that have a catalog, sorted. */
    List<String> categories();

    /** The languages of the application's own catalogs, sorted by tag. Those that only a library has are left out. */
    List<Locale> languages();

    /** A category's catalogs in all languages. Of those in one language, the first wins. */
    List<Catalog> list(String category);

    /**
     * The unformatted text of each {@linkplain Message#key() key} of a category, as a locale gets it: with fallbacks merged in and broken texts passed over. It is the same map until a catalog changes, unless a reader that cannot list its texts has a part in it.
     */
    Map<String, String> texts(String category, Locale locale);

    /** Why the translator gives the text that it does. This raises no event. */
    Explanation explain(String category, String id, Locale locale);

    /** The same for Spring's {@code MessageSource}, which also asks these bundles. */
    Explanation explain(String category, String id, Locale locale, MessageReaderInterface bundles);

    /** How many of the messages in the application's own catalogs and Spring bundles a locale gets in its language. */
    Coverage coverage(Locale locale);

    /** The faults in the texts of the application's own catalogs. Those of a formatter of your own are not checked. */
    List<Finding> check();

    /** The faults that a text would have as a message's translation, under its category's formatter and beside its source text. */
    List<Finding> check(String category, String id, Locale language, String text);

    /** Loads every store that has changed. Returns false if one failed; its last good catalogs then stay in use. */
    boolean reload();

    /**
     * For a timer: loads one store if it has changed. Unless it is remote, its {@linkplain CatalogStore#version() version} must be the same at two polls in a row, so that no file is still being written.
     *
     * @throws IllegalArgumentException if no store has this name
     */
    void poll(String store);

    /** The stores, sorted by name. */
    List<StoreStatus> stores();

    /** The sources, in the order in which they were added. */
    List<SourceStatus> sources();

    /** Adds a listener, for good. It hears of all tenants. */
    void addListener(CatalogListener listener);

    /** These catalogs as one tenant has them, whoever the current one is. Null gives the shared ones alone. */
    Catalogs withTenant(@Nullable String tenant);

    /**
     * How much is translated.
     *
     * @param translated the messages that have a text in the language. In the source language, all do.
     * @param total the messages that some language's catalog lists
     */
    record Coverage(int translated, int total) {}

    /**
     * How the stores of one name are doing.
     *
     * @param name {@code files}, {@code jdbc}, {@code memory} or the {@linkplain CatalogStore#name() name} of your own
     * @param remote whether it {@linkplain CatalogStore#isRemote() may be down}
     * @param loadedAt when its catalogs last changed, or null if it has never been loaded
     * @param error why the last attempt to load it failed, or null
     */
    record StoreStatus(
            String name,
            boolean remote,
            @Nullable Instant loadedAt,
            @Nullable String error) {}

    /**
     * What one {@link CategorySource} holds.
     *
     * @param pattern the categories that it serves
     * @param fromLibrary whether it lies below the application's sources
     * @param store its store's name, or null for a reader that cannot list its texts
     * @param sourceLanguage the language of its ids
     * @param categories those that it has catalogs for, sorted
     */
    record SourceStatus(
            String pattern,
            boolean fromLibrary,
            @Nullable String store,
            Locale sourceLanguage,
            List<String> categories) {}
}
