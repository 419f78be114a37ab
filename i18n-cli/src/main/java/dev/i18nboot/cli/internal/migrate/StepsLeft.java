package dev.i18nboot.cli.internal.migrate;

import dev.i18nboot.cli.internal.build.TextFile;
import dev.i18nboot.cli.internal.bundles.ProjectBundles;
import dev.i18nboot.cli.internal.project.ApplicationSettings;
import dev.i18nboot.cli.internal.project.BundleFiles;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.proof.Survey;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.language.Language;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is still to be done by hand once the catalogs are written. */
record StepsLeft(ProjectBundles bundles, Survey survey) {
    private static final int MAX_BYTES = 1 << 20;

    void print(Consumer<String> lines) {
        Project project = bundles.project();
        String module = project.shown(project.root());
        lines.accept("Steps left" + (module.isEmpty() ? "" : " in " + module) + ":");
        List<String> steps = steps(project);
        IntStream.range(0, steps.size()).forEach(i -> lines.accept("  " + (i + 1) + ". " + steps.get(i)));
    }

    private List<String> steps(Project project) {
        ApplicationSettings settings = project.settings();
        List<String> steps = new ArrayList<>();
        steps.add(
                "Add i18n-spring-boot-starter, if the application lacks it. With catalogs it also chooses the visitor's language, unless you have a LocaleResolver or set i18n.locale.enabled=false."
                        + " A language without a catalog then gets the source language in everything, Bean Validation's own messages too.");
        List<Language> moved = Stream.concat(
                        Stream.of(Move.withoutLikelyRegion(ProjectBundles.sourceLanguage(project))),
                        bundles.messages().languages().stream())
                .distinct()
                .toList();
        List<Language> lost = bundles.validation().languages().stream()
                .filter(language -> moved.stream().noneMatch(language::isSameLanguage))
                .toList();
        if (!lost.isEmpty() && settings.get("i18n.languages") == null) {
            steps.add("Only ValidationMessages has " + lost + ". To go on offering that, set i18n.languages="
                    + Stream.concat(moved.stream(), lost.stream())
                            .map(Language::tag)
                            .collect(Collectors.joining(",")) + ".");
        }
        List<String> given = settings.overridden("i18n.");
        if (!given.isEmpty()) {
            steps.add("Put into the application's settings: " + String.join(", ", given) + ".");
        }
        if (settings.is("spring.messages.fallback-to-system-locale", true)) {
            steps.add(
                    "If the server's own language matters: a language without texts now gets the source language, where Spring tried the server's first.");
        }
        List<String> readers = otherReaders(project);
        if (!readers.isEmpty()) {
            steps.add(
                    "Look at these files, which may name the bundles themselves: " + String.join(", ", readers) + ".");
        }
        steps.add("Delete the files that were moved: " + moved()
                + ". Until then they answer where a language's catalog has no text.");
        if (settings.is("spring.messages.use-code-as-default-message", false)) {
            steps.add(
                    "Keep the spring.messages settings, and put back an empty base file: use-code-as-default-message needs one.");
        } else if (settings.get(BundleFiles.BASENAME) != null) {
            steps.add(
                    bundles.elsewhere().isEmpty()
                            ? "Remove the spring.messages settings."
                            : "Keep only " + String.join(",", bundles.elsewhere()) + " in spring.messages.basename.");
        }
        if (!bundles.elsewhere().isEmpty()) {
            steps.add(
                    "If you override keys of " + String.join(" or ", bundles.elsewhere())
                            + ", copy those texts to each language's catalog. A bundle comes after that catalog, but before the source language's.");
        }
        if (!bundles.validation().files().isEmpty()) {
            steps.add("Leave ValidationMessages where it is: Bean Validation reads it by itself.");
        }
        steps.add("Run check.");
        return steps;
    }

    /** As a shell spells them, such as <code>messages{,_de}.properties</code>, so that no other file is meant. */
    private String moved() {
        Map<String, List<String>> suffixes = new LinkedHashMap<>();
        Stream.concat(bundles.messages().files().stream(), bundles.common().stream())
                .filter(file -> !file.basename().equals(BundleFiles.OF_VALIDATION))
                .forEach(file -> {
                    String suffix = Bundles.suffixOf(file.locale());
                    suffixes.computeIfAbsent(
                                    bundles.shown(file).replaceFirst(Pattern.quote(suffix) + "\\.properties$", ""),
                                    start -> new ArrayList<>())
                            .add(suffix);
                });
        return suffixes.entrySet().stream()
                .map(files -> files.getKey()
                        + (files.getValue().size() == 1
                                ? files.getValue().get(0)
                                : "{" + String.join(",", files.getValue()) + "}")
                        + ".properties")
                .collect(Collectors.joining(" "));
    }

    /** Code, tests and build files that have a bundle's file name, or hand its base name to something. */
    private List<String> otherReaders(Project project) {
        Pattern named = Pattern.compile(bundles.messages().files().stream()
                .map(Bundles.File::basename)
                .distinct()
                .map(basename -> Pattern.quote(
                        String.valueOf(BundleFiles.base(project, basename).getFileName())))
                .map(name -> "\\b" + name + "(?:_\\w*|\\*)?\\.properties|(?i:bundle|base_?name)[^\\n;]{0,80}[\"':/.]"
                        + name + "[\"']")
                .collect(Collectors.joining("|")));
        return survey.workspace().build().files().sizes().entrySet().stream()
                .filter(file -> file.getValue() < MAX_BYTES
                        && file.getKey().toString().matches(".*\\.(?:java|kt|kts|gradle|xml|jsp|tag|js|mjs|ts|ya?ml)"))
                .map(Map.Entry::getKey)
                .filter(file -> named.matcher(TextFile.orEmpty(file)).find())
                .map(project::shown)
                .sorted()
                .toList();
    }
}
