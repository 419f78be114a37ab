package dev.i18nboot.internal.catalog;

import dev.i18nboot.CatalogException;
import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A store that lists what it holds, so that a request only looks into an index and never builds a path. */
public abstract class CatalogStore implements MessageStoreInterface {

    private final List<WeakReference<Runnable>> listeners = new CopyOnWriteArrayList<>();
    private volatile WriteCheck writeCheck = (category, id, text) -> null;
    private volatile @Nullable Map<String, List<StoredCatalog>> byCategory;

    /**
     * Reads the catalogs. Of several for one category and language, the first is the top layer.
     *
     * @throws CatalogException if one cannot be read
     */
    public abstract List<StoredCatalog> load(CategoryScope scope);

    /** {@code files}, {@code jdbc} or {@code memory}. */
    public abstract String kind();

    /** A value that differs after any change, and is cheaper to get than the catalogs. */
    public abstract Object fingerprint();

    /** Whether it may be down for a while, and is read as of one moment. */
    public boolean isRemote() {
        return false;
    }

    /** Says what is wrong with a text, or gives null. */
    public interface WriteCheck {
        @Nullable
        String problemWith(String category, String id, String text);
    }

    /** The translator sets this, since it knows each category's syntax and source texts. */
    public final void checkWritesWith(WriteCheck check) {
        this.writeCheck = check;
    }

    protected final @Nullable String problemWith(String category, String id, String text) {
        return writeCheck.problemWith(category, id, text);
    }

    /** Runs the listener after each write, for as long as something else refers to it. */
    public final void onWrite(Runnable listener) {
        listeners.removeIf(reference -> reference.get() == null);
        listeners.add(new WeakReference<>(listener));
    }

    protected final void written() {
        byCategory = null;
        for (WeakReference<Runnable> reference : listeners) {
            Runnable listener = reference.get();
            if (listener != null) {
                listener.run();
            }
        }
    }

    /** For callers that wrap the store. A translator uses {@link #load} instead. */
    @Override
    public final @Nullable String getMessage(String id, String category, Locale locale) {
        Map<String, List<StoredCatalog>> catalogs = byCategory;
        if (catalogs == null) {
            catalogs = load(new CategoryScope(any -> true, "")).stream()
                    .collect(Collectors.groupingBy(StoredCatalog::category));
            byCategory = catalogs;
        }
        Language language = Language.of(locale);
        String found = null;
        for (StoredCatalog stored :
                catalogs.getOrDefault(CategoryNames.normalize(category), catalogs.getOrDefault("", List.of()))) {
            String text = stored.language().equals(language) ? stored.catalog().find(id, 1) : null;
            if (text != null && (found == null || found.isEmpty())) {
                found = text;
            }
        }
        return found;
    }
}
