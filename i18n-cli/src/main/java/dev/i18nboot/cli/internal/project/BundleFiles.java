package dev.i18nboot.cli.internal.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.formats.FileFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds and reads Spring's bundles. */
public final class BundleFiles {

    private BundleFiles() {}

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
                .flatMap(file -> LocalFiles.read(file, FileFormat.PROPERTIES, null).byKey().keySet().stream())
                .collect(Collectors.toSet());
    }
}
