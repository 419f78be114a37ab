package dev.i18nboot.cli.internal.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.files.LocalFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds and reads Spring's bundles. */
public final class BundleFiles {
    public static final String BASENAME = "spring.messages.basename";

    public static final String OF_VALIDATION = "ValidationMessages";

    private BundleFiles() {}

    /** Where a base name leads in a module, without the extension. */
    public static Path base(Project module, String basename) {
        if (basename.matches("/?WEB-INF/.*")) {
            return module.root().resolve("src/main/webapp/" + basename).normalize();
        }
        return basename.startsWith("file:")
                ? module.root().resolve(basename.substring("file:".length())).normalize()
                : module.resources()
                        .resolve(basename.replaceFirst("^(?:classpath\\*?:)?/*", "")
                                .replace('.', '/'))
                        .normalize();
    }

    /** The files of {@code spring.messages.common-messages} that lie in the module. */
    public static List<Path> common(Project module) {
        return Stream.of(module.settings()
                        .get("spring.messages.common-messages", "")
                        .split(",", -1))
                .map(name -> module.resources()
                        .resolve(name.strip()
                                .replaceFirst("^(?:classpath:)?/*", "")
                                .replace(':', '_')))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** The files of the bundle with a base name: {@code name.properties} and {@code name_de.properties}. */
    public static List<Path> bundle(Path base) {
        Pattern names = Pattern.compile(Pattern.quote(String.valueOf(base.getFileName())) + "(_.+)?\\.properties");
        String[] found = requireNonNull(base.getParent())
                .toFile()
                .list((folder, name) -> names.matcher(name).matches());
        return Stream.of(requireNonNullElse(found, new String[0]))
                .sorted()
                .map(base::resolveSibling)
                .toList();
    }

    public static Set<String> keys(List<Path> bundle) {
        return bundle.stream()
                .flatMap(file -> new Bundles.File("", Locale.ROOT, file.toString(), null, () -> LocalFiles.bytes(file))
                        .content().entries().stream())
                .map(Entry::key)
                .collect(Collectors.toSet());
    }
}
