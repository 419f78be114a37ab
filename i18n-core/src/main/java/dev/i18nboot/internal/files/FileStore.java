package dev.i18nboot.internal.files;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.catalog.CatalogBuilder;
import dev.i18nboot.internal.catalog.CatalogStore;
import dev.i18nboot.internal.catalog.CategoryScope;
import dev.i18nboot.internal.catalog.StoredCatalog;
import dev.i18nboot.internal.support.Log;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The catalog files below one base path. */
public final class FileStore extends CatalogStore {

    private final BasePath basePath;
    private final FileLayout layout;
    private final ClassPath classPath;
    private final boolean required;
    private final long maxBytes;

    /** A required base path must exist. */
    public FileStore(BasePath basePath, FileLayout layout, ClassPath classPath, boolean required, long maxBytes) {
        this.basePath = basePath;
        this.layout = layout;
        this.classPath = classPath;
        this.required = required;
        this.maxBytes = Math.min(maxBytes, Integer.MAX_VALUE - 16);
    }

    @Override
    public List<StoredCatalog> load(CategoryScope scope) {
        List<StoredCatalog> catalogs = new ArrayList<>();
        for (Root root : roots()) {
            List<CatalogFile> files = layout.select(root, scope);
            reportRivals(files);
            for (CatalogFile file : files) {
                // Anything may lie under the default path, such as messages/app/errors.json.
                boolean own = root.own() && (file.language().isKnown() || !basePath.isDefault());
                try {
                    catalogs.add(read(file, own));
                } catch (CatalogException e) {
                    if (own || !basePath.isDefault()) {
                        throw e;
                    }
                    Log.warn("Skipped a catalog that is not the application's. " + e.getMessage());
                }
            }
        }
        return catalogs;
    }

    private List<Root> roots() {
        List<Root> roots = basePath.roots(classPath);
        if (roots.isEmpty() && required) {
            throw new CatalogException(
                    basePath.location(),
                    0,
                    "this base path does not exist",
                    "Create the folder, or correct the path",
                    null);
        }
        return roots;
    }

    private StoredCatalog read(CatalogFile file, boolean own) {
        CatalogBuilder builder = new CatalogBuilder(file.file().name());
        file.format().read(file.file().read(file.language(), maxBytes), builder);
        return new StoredCatalog(file.category(), file.language(), builder.build(), own);
    }

    private static void reportRivals(List<CatalogFile> files) {
        Map<String, CatalogFile> firstClaims = new HashMap<>();
        for (CatalogFile file : files) {
            CatalogFile first = firstClaims.putIfAbsent(file.language() + "/" + file.category(), file);
            if (first != null) {
                Log.warn(first.file().name() + " and " + file.file().name() + " both hold " + file.category() + " in "
                        + file.language() + ". Where they share a key, the first wins. Merge them.");
            }
        }
    }

    @Override
    public void write(String category, Locale locale, Map<String, String> messages) {
        throw new CatalogException(basePath.location(), 0, "catalog files are read-only", "Edit the file", null);
    }
}
