package dev.i18nboot.core;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.catalog.CatalogFormat;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.internal.files.BasePath;
import dev.i18nboot.internal.files.ClassPath;
import dev.i18nboot.internal.files.FileLayout;
import dev.i18nboot.internal.files.FileStore;
import dev.i18nboot.internal.support.Limits;
import java.util.List;

/** Describes catalog files below a base path, by default {@code <language>/<category>.<extension>}. Immutable. */
public final class MessageFiles {

    private final BasePath basePath;
    private final FileLayout layout;
    private final ClassPath classPath;
    private final long maxFileSize;

    private MessageFiles(BasePath basePath, FileLayout layout, ClassPath classPath, long maxFileSize) {
        this.basePath = basePath;
        this.layout = layout;
        this.classPath = classPath;
        this.maxFileSize = maxFileSize;
    }

    /** The files below {@code classpath:folder}, merged across jars, or below {@code file:folder}. It must exist. */
    public static MessageFiles at(String basePath) {
        return new MessageFiles(
                new BasePath(requireNonNull(basePath, "basePath")),
                FileLayout.usual(ClassPath.current().loader()),
                ClassPath.current(),
                Limits.FILE_BYTES);
    }

    /** A copy with another layout, such as {@code {category}.{language}.json}. Without an extension, any known one fits. */
    public MessageFiles withFilePattern(String pattern) {
        return withLayout(layout.withPattern(pattern));
    }

    /** A copy in which a category has this file, in each language's folder. */
    public MessageFiles withFile(String category, String file) {
        return withLayout(layout.withMapping(category, file));
    }

    /** A copy with Yii's gettext layout: one {@code <name>.po} or {@code .mo} a language, whose contexts are categories. */
    public MessageFiles withCatalog(String name) {
        return withLayout(layout.withSingleFile(name));
    }

    /** A copy that searches this loader's class path for files and {@linkplain CatalogFormat formats}, not that of the thread's context loader. */
    public MessageFiles withClassLoader(ClassLoader loader) {
        return new MessageFiles(
                basePath,
                layout.withFormatsOf(requireNonNull(loader, "loader")),
                new ClassPath(loader, List.of()),
                maxFileSize);
    }

    /** A copy that refuses files above this size, not above 64 MB. */
    public MessageFiles withMaxFileSize(long bytes) {
        if (bytes <= 0) {
            throw new IllegalArgumentException("The largest file size must be positive, not " + bytes + ".");
        }
        return new MessageFiles(basePath, layout, classPath, bytes);
    }

    /** The store for these files. They are read when a translator is built on it. Only a {@code file:} base path can be written to. */
    public MessageStoreInterface open() {
        return new FileStore(basePath, layout, classPath, true, maxFileSize);
    }

    /** The same store, as the type whose catalogs you can {@linkplain CatalogStore#load() load} yourself. There, a file that names no category is in {@code app}. */
    public CatalogStore openCatalogs() {
        return new FileStore(basePath, layout, classPath, true, maxFileSize);
    }

    private MessageFiles withLayout(FileLayout changed) {
        return new MessageFiles(basePath, changed, classPath, maxFileSize);
    }
}
