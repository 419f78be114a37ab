package dev.i18nboot.cli.internal.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.catalog.CatalogDocument;
import dev.i18nboot.internal.files.FoundFile;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads single files. */
public final class CatalogFiles {

    private CatalogFiles() {}

    public static CatalogInput input(Path file, @Nullable Language language) {
        return FoundFile.of(file, file.toString(), file.toFile().length()).read(language, Limits.FILE_BYTES);
    }

    /** The files of the bundle with a base name: {@code name.properties} and {@code name_de.properties}. */
    public static List<Path> bundle(Path base) {
        Pattern names = Pattern.compile(Pattern.quote(String.valueOf(base.getFileName())) + "(_.+)?\\.properties");
        String[] found = requireNonNull(base.getParent())
                .toFile()
                .list((folder, name) -> names.matcher(name).matches());
        return Stream.of(requireNonNullElse(found, new String[0]))
                .map(base::resolveSibling)
                .toList();
    }

    public static Set<String> keys(List<Path> bundle) {
        return bundle.stream()
                .flatMap(file -> read(file, FileFormat.PROPERTIES, null).byKey().keySet().stream())
                .collect(Collectors.toSet());
    }

    public static CatalogDocument read(Path file, FileFormat format, @Nullable Language language) {
        CatalogDocument document = new CatalogDocument();
        format.read(input(file, language), document);
        return document;
    }
}
