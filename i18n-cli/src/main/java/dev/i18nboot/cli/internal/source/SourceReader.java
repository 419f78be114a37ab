package dev.i18nboot.cli.internal.source;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.cli.internal.build.BuildFiles;
import dev.i18nboot.cli.internal.build.BuildModule;
import dev.i18nboot.cli.internal.build.TextFile;
import dev.i18nboot.cli.internal.build.Workspace;
import dev.i18nboot.cli.internal.code.JavaScanner;
import dev.i18nboot.cli.internal.code.KotlinScanner;
import dev.i18nboot.cli.internal.found.FileFindings;
import dev.i18nboot.cli.internal.project.BundleFiles;
import dev.i18nboot.cli.internal.templates.OtherScanner;
import dev.i18nboot.cli.internal.templates.TemplateLanguage;
import dev.i18nboot.internal.language.Language;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides whether a file of the build is a source, and in which language, and reads it. */
final class SourceReader {

    /** Languages without a reader of their own, by extension. */
    static final Map<String, String> OTHERS = Map.of(
            "groovy",
            "Groovy",
            "scala",
            "Scala",
            "clj",
            "Clojure",
            "vm",
            "Velocity",
            "gsp",
            "GSP",
            "hbs",
            "Handlebars");

    /** Past this size, a file outside {@code templates} is not looked at for the signs of a template. */
    private static final long LARGE = 1 << 20;

    private static final Pattern NOT_SHIPPED =
            Pattern.compile("(?:.*/)?(?:src/(?:it|[^/]*[tT]est[^/]*)|buildSrc|\\.mvn)/.*|tests?/.*");
    private static final Pattern RESOURCE = Pattern.compile("src/[^/]+/(?:resources|webapp)/.*");

    private static final Pattern IN_TEMPLATES = Pattern.compile("/src/main/resources/(?:.*/)?(?:templates|views)/");

    private final Workspace workspace;
    private final SourceScope scope;
    private final List<Path> named;
    private final Predicate<String> only;
    private final Predicate<String> except;

    SourceReader(Workspace workspace, SourceScope scope) {
        this.workspace = workspace;
        this.scope = scope;
        this.named = scope.paths(workspace.asked());
        this.only = scope.only().isEmpty() ? name -> true : SourceScope.anyOf(scope.only());
        this.except = SourceScope.anyOf(scope.except());
    }

    private boolean isNamed(Path file) {
        return named.stream().anyMatch(file::startsWith);
    }

    /** The path from its module. */
    private String inModule(Path file) {
        BuildModule module = workspace.build().moduleOf(file);
        return (module == null ? file : module.folder().relativize(file))
                .toString()
                .replace('\\', '/');
    }

    /** Whether it is worth opening. Tests are no sources, and neither is code among the resources. */
    boolean mayBeSource(Path file, long size) {
        String extension = BuildFiles.extension(file);
        boolean isCode = extension.equals("java") || extension.equals("kt");
        boolean isShared = isShared(file);
        if (!(isCode || isShared || OTHERS.containsKey(extension) || TemplateLanguage.ofExtension(extension) != null)) {
            return false;
        }
        String path = inModule(file);
        boolean isResource = RESOURCE.matcher(path).matches();
        boolean inPlace = isNamed(file)
                || (!NOT_SHIPPED.matcher(path).matches()
                        && (isCode ? !isResource : !isShared || isResource || path.contains("templates/")));
        return inPlace
                && (!isShared || size <= LARGE || isUsualTemplate(file))
                && !except.test(workspace.asked().shown(file));
    }

    /** Whether its extension does not tell its language. In a folder for templates, an engine may be set to any. */
    private static boolean isShared(Path file) {
        String extension = BuildFiles.extension(file);
        return TemplateLanguage.isShared(extension)
                || (TemplateLanguage.ofExtension(extension) == null
                        && !OTHERS.containsKey(extension)
                        && !extension.matches("java|kt|properties")
                        && IN_TEMPLATES
                                .matcher(file.toString().replace('\\', '/'))
                                .find());
    }

    private boolean isUsualTemplate(Path file) {
        String path = inModule(file);
        return path.matches("(?i)(?:.*/)?templates/.*\\.(?:x?html?|xml|txt|js|css)")
                || (isNamed(file) && path.matches("(?i).*\\.x?html?"));
    }

    /** Null if it is no source after all. */
    @Nullable
    SourceFile read(Path file) {
        String name = workspace.asked().shown(file);
        String extension = BuildFiles.extension(file);
        FileFindings nothing = new FileFindings("", List.of());
        FileFindings found = nothing;
        String language = extension;
        Set<String> ownCodes = Set.of();
        CatalogException failure = null;
        try {
            TextFile source = TextFile.read(file);
            found = new FileFindings(source.text(), scope.calls());
            TemplateLanguage template = templateLanguage(file, source.text());
            if (template != null) {
                language = template.title();
                template.scan(name, source.text(), found);
                ownCodes = template == TemplateLanguage.THYMELEAF ? codesBeside(file) : ownCodes;
            } else if (extension.equals("java")) {
                language = "Java";
                JavaScanner.scan(name, source.text(), found);
            } else if (extension.equals("kt")) {
                language = "Kotlin";
                KotlinScanner.scan(name, source.text(), found);
            } else if (OTHERS.containsKey(extension)) {
                language = requireNonNull(OTHERS.get(extension));
                OtherScanner.scan(source.text(), found);
            } else {
                return null;
            }
            // Only an id depends on the encoding, and a comment in another one does no harm.
            if (source.notUnicode() != null
                    && found.calls.stream()
                            .anyMatch(call -> call.id().shape().chars().anyMatch(c -> c > 0x7f))) {
                failure = source.notUnicode();
            }
        } catch (CatalogException e) {
            failure = e;
        } catch (StackOverflowError e) {
            failure =
                    new CatalogException(name, 0, "it nests too deeply to be parsed", "Leave it out with --except", e);
        }
        boolean selected = (named.isEmpty() ? inModule(file).startsWith("src/") : isNamed(file)) && only.test(name);
        return new SourceFile(
                file,
                language,
                isNamed(file) && workspace.targets().size() == 1
                        ? null
                        : workspace.build().moduleOf(file),
                selected,
                failure == null ? found : nothing,
                ownCodes,
                failure);
    }

    private @Nullable TemplateLanguage templateLanguage(Path file, String source) {
        String extension = BuildFiles.extension(file);
        if (!isShared(file)) {
            return TemplateLanguage.ofExtension(extension);
        }
        TemplateLanguage shown = TemplateLanguage.shownBy(source);
        return shown == null && isUsualTemplate(file) ? TemplateLanguage.THYMELEAF : shown;
    }

    /** Thymeleaf asks {@code a.properties} and {@code a_de.properties} for the texts of {@code a.html} first. */
    private static Set<String> codesBeside(Path template) {
        String base = String.valueOf(template.getFileName()).replaceFirst("\\.[^.]*$", "");
        return base.isEmpty()
                ? Set.of()
                : BundleFiles.keys(BundleFiles.bundle(template.resolveSibling(base)).stream()
                        .filter(file -> {
                            String suffix = String.valueOf(file.getFileName())
                                    .substring(base.length())
                                    .replaceFirst("\\.properties$", "");
                            return suffix.isEmpty() || Language.parse(suffix.substring(1)) != null;
                        })
                        .toList());
    }
}
