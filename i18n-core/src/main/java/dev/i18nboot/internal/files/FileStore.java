package dev.i18nboot.internal.files;

import dev.i18nboot.CatalogException;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.StoreContext;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.stores.WritableStore;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The catalog files below one base path. */
public final class FileStore extends WritableStore {
    /** For all stores, since two may name one file. */
    private static final ReentrantLock WRITING = new ReentrantLock();

    private final BasePath basePath;
    private final FileLayout layout;
    private final long maxBytes;
    private final Function<CategoryScope, CatalogStore> loaders;
    private final CatalogStore whole;
    private final CatalogStore forCallers;

    /** A required base path must exist. */
    public FileStore(BasePath basePath, FileLayout layout, ClassPath classPath, boolean required, long maxBytes) {
        long limit = Math.min(maxBytes, Integer.MAX_VALUE - 16);
        this.basePath = basePath;
        this.layout = layout;
        this.maxBytes = limit;
        this.loaders = scope -> new FolderLoader(basePath, layout, classPath, required, limit, scope);
        this.whole = loaders.apply(new CategoryScope(any -> true, "app"));
        this.forCallers = loaders.apply(new CategoryScope(any -> true, ""));
    }

    @Override
    public String name() {
        return "files";
    }

    @Override
    public CatalogStore open(StoreContext context) {
        super.open(context);
        return loaders.apply(new CategoryScope(context::includes, context.defaultCategory()));
    }

    @Override
    public @Nullable Object version() {
        return whole.version();
    }

    @Override
    public List<Catalog> load() {
        return whole.load();
    }

    @Override
    protected List<Catalog> loadForCallers() {
        return forCallers.load();
    }

    @Override
    public void write(String category, Locale locale, Map<String, String> messages) {
        if (basePath.classPathFolder() != null) {
            throw new CatalogException(
                    basePath.location(), 0, "the class path cannot be written to", "Use a file: base path", null);
        }
        String name = CategoryNames.normalize(CategoryNames.require(category));
        WRITING.lock();
        try {
            CatalogFolder folder = new CatalogFolder(
                    basePath.folder(),
                    layout,
                    new CategoryScope(any -> true, name),
                    Language.of(Locale.US),
                    maxBytes,
                    new HashMap<>());
            CatalogFolder.Draft draft = folder.open(name, Language.of(locale), folder.formatOf(name));
            Map<String, Entry> entries = draft.entries("");
            messages.forEach((key, text) ->
                    (entries.containsKey(key) ? entries.get(key) : draft.add(category, key, null)).translate(text));
            LocalFiles.write(draft.path(), draft.content());
        } finally {
            WRITING.unlock();
        }
        afterWrite();
    }
}
