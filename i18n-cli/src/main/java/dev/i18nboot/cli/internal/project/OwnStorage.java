package dev.i18nboot.cli.internal.project;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A store of the application's own. The tools run without Spring, so they find it as a service with its bean's name, and only read it. */
final class OwnStorage implements Storage {
    private final String name;
    private final Predicate<String> categories;
    private final @Nullable CatalogStore store;
    private @Nullable List<Listed> listed;

    OwnStorage(String name, Predicate<String> categories) {
        this.name = name;
        this.categories = categories;
        this.store = find(name);
    }

    private static @Nullable CatalogStore find(String name) {
        try {
            return ServiceLoader.load(CatalogStore.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .filter(store -> store.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElse(null);
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InvalidValueException(
                    "A catalog store cannot be made: " + Excerpt.ofCause(e)
                            + (e.getCause() == null ? "" : " (" + Excerpt.ofCause(e.getCause()) + ")"),
                    "Give it a public constructor without parameters, and put all that it needs on --class-path");
        }
    }

    String name() {
        return name;
    }

    boolean isFound() {
        return store != null;
    }

    @Override
    public List<Listed> list() {
        if (listed == null) {
            listed = load().stream()
                    .filter(catalog ->
                            categories.test(catalog.category()) && !catalog.isFromLibrary() && catalog.tenant() == null)
                    .map(OwnStorage::listed)
                    .toList();
        }
        return listed;
    }

    private List<Catalog> load() {
        try {
            return store == null ? List.of() : List.copyOf(requireNonNull(store.load(), "load() gave null"));
        } catch (CatalogException e) {
            throw e;
        } catch (Exception | LinkageError | AssertionError e) {
            throw new CatalogException(
                    "the store " + name,
                    0,
                    "it cannot be loaded (" + e + ")",
                    "Check that it can be reached, and that all it needs is on --class-path",
                    e);
        }
    }

    private static Listed listed(Catalog catalog) {
        List<Message> messages = catalog.messages();
        LongUnaryOperator rule = messages.stream()
                .filter(message -> message.pluralId() != null)
                .findFirst()
                .<LongUnaryOperator>map(plural -> plural::formIndex)
                .orElse(CatalogDocument.ONE_AND_OTHERS);
        return new Listed(
                catalog.location(),
                catalog.category(),
                Language.of(catalog.language()),
                messages.stream().map(Entry::of).toList(),
                rule);
    }

    @Override
    public boolean isWritable() {
        return false;
    }

    @Override
    public Draft open(String category, @Nullable Language language, FileFormat newFormat) {
        throw new InvalidValueException(
                "The tools cannot write to the store " + name, "Pass --message-path to write files");
    }
}
