package dev.i18nboot.cli.internal.project;

import dev.i18nboot.catalog.CatalogFormat;
import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.support.InvalidValueException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The file formats that a project declares. */
final class OwnFormats {
    private OwnFormats() {}

    /** Without one, its files would be passed over in silence, and {@code extract} would start others beside them. */
    static void requireLoaded(Path resources) {
        Path services = resources.resolve("META-INF/services/" + CatalogFormat.class.getName());
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        List<String> names = Files.isRegularFile(services)
                ? LocalFiles.text(services)
                        .lines()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .toList()
                : List.of();
        for (String name : names) {
            if (loader.getResource(name.replace('.', '/') + ".class") == null
                    || loader.getResource("META-INF/services/" + CatalogFormat.class.getName()) == null) {
                throw new InvalidValueException(
                        "The project's catalog format " + name + " is not on the class path",
                        "Compile the project first, and pass --class-path target/classes unless Maven runs this");
            }
        }
    }
}
