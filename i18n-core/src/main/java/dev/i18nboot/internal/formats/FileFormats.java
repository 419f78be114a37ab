package dev.i18nboot.internal.formats;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.catalog.CatalogFormat;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The built-in formats, and those that a class loader's services add. The latter are looked for only once they matter. */
public final class FileFormats {
    /** Softly, since the formats refer to their loader. */
    private static final Map<ClassLoader, SoftReference<FileFormats>> BY_LOADER =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final ClassLoader loader;
    private volatile @Nullable List<FileFormat> all;

    private FileFormats(ClassLoader loader) {
        this.loader = loader;
    }

    public static FileFormats current() {
        return of(
                requireNonNullElse(Thread.currentThread().getContextClassLoader(), FileFormats.class.getClassLoader()));
    }

    public static FileFormats of(ClassLoader loader) {
        SoftReference<FileFormats> kept = BY_LOADER.get(loader);
        FileFormats formats = kept == null ? null : kept.get();
        if (formats == null) {
            formats = new FileFormats(loader);
            BY_LOADER.put(loader, new SoftReference<>(formats));
        }
        return formats;
    }

    /** The format that a file's extension shows, in any letter case; else null. */
    public @Nullable FileFormat ofFile(String name) {
        int dot = name.lastIndexOf('.');
        if (dot < 0) {
            return null;
        }
        String extension = name.substring(dot + 1).toLowerCase(Locale.ROOT);
        FileFormat builtIn = withExtension(extension, List.of(BuiltInFormat.values()));
        return builtIn != null ? builtIn : withExtension(extension, all());
    }

    private static @Nullable FileFormat withExtension(String extension, List<FileFormat> formats) {
        for (FileFormat format : formats) {
            if (format.extensions().contains(extension)) {
                return format;
            }
        }
        return null;
    }

    public String allExtensions() {
        return all().stream().flatMap(format -> format.extensions().stream()).collect(Collectors.joining(", "));
    }

    /** Of two files for one category and language, the earlier format lies on top. */
    public List<FileFormat> all() {
        List<FileFormat> found = all;
        if (found == null) {
            found = find();
            all = found;
        }
        return found;
    }

    private List<FileFormat> find() {
        List<FileFormat> formats = new ArrayList<>(List.of(BuiltInFormat.values()));
        try {
            for (CatalogFormat service : ServiceLoader.load(CatalogFormat.class, loader)) {
                FileFormat format = AddedFormat.of(service);
                for (String extension : format.extensions()) {
                    FileFormat rival = withExtension(extension, formats);
                    if (rival != null) {
                        throw new InvalidValueException(
                                "The format " + format + " claims the extension " + extension + ", which " + rival
                                        + " has",
                                "Give it another extension, or read those files in a CatalogStore");
                    }
                }
                formats.add(format);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InvalidValueException(
                    "A catalog format cannot be loaded: " + Excerpt.ofCause(e),
                    "Check the class and its line in META-INF/services/" + CatalogFormat.class.getName());
        }
        return List.copyOf(formats);
    }
}
