package dev.i18nboot.cli.internal.build;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.cli.internal.project.BundleFiles;
import dev.i18nboot.cli.internal.project.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The projects that a command works on, in their build. */
public final class Workspace {

    private static final Pattern OF_ONE_LANGUAGE = Pattern.compile("(.+?)_[a-z]{2}(?:_[A-Z][a-zA-Z]+)*\\.properties");

    private final Project asked;
    private final Build build;

    /** The modules that have catalogs, or settings for them. */
    private final Map<BuildModule, Project> homes = new LinkedHashMap<>();

    private final Map<BuildModule, Project> opened = new LinkedHashMap<>();
    private final Map<BuildModule, Set<BuildModule>> dependencies = new HashMap<>();
    private final List<Project> targets;
    private final boolean alone;

    /**
     * @param open opens another module, without the options that are for the asked one alone
     * @param alone whether the command is for the asked project even if it has modules
     * @param starts whether the asked project is to get catalogs even if another module's take its ids
     */
    public Workspace(Project asked, List<Path> more, Function<Path, Project> open, boolean alone, boolean starts) {
        this.asked = asked;
        this.alone = alone;
        this.build = new Build(asked.root(), more);
        for (BuildModule module : build.modules()) {
            dependencies.put(module, build.dependenciesOf(module));
            Project project = module.folder().equals(asked.root()) ? asked : openOrNull(module, open);
            if (project != null) {
                opened.put(module, project);
                if (project.hasCatalogs()) {
                    homes.put(module, project);
                }
            }
        }
        List<BuildModule> below = opened.keySet().stream().filter(this::isBelow).toList();
        List<BuildModule> chosen = Stream.<Predicate<BuildModule>>of(
                        homes::containsKey, BuildModule::isApplication, this::isTopOfBundles)
                .map(test -> below.stream().filter(test).toList())
                .filter(modules -> !alone && !modules.isEmpty())
                .findFirst()
                .orElse(alone || starts || takers().isEmpty() ? List.of(moduleOf(asked)) : List.of());
        chosen.forEach(module -> homes.put(module, requireNonNull(opened.get(module))));
        this.targets = chosen.stream()
                .map(module -> requireNonNull(opened.get(module)))
                .toList();
    }

    /** Whether it has bundles that no module adds its own to, and its ids go to no catalogs. */
    private boolean isTopOfBundles(BuildModule module) {
        Predicate<BuildModule> hasBundles =
                each -> !requireNonNull(opened.get(each)).bundleFiles().isEmpty();
        return hasBundles.test(module)
                && !feedsAHome(module)
                && opened.keySet().stream()
                        .noneMatch(other -> isBelow(other)
                                && !other.equals(module)
                                && dependsOn(other, module)
                                && hasBundles.test(other)
                                && !hides(requireNonNull(opened.get(other)), requireNonNull(opened.get(module))));
    }

    /** Whether one module has a bundle's file of the same name as another. Then each has texts of its own. */
    private static boolean hides(Project upper, Project lower) {
        return !upper.equals(lower)
                && upper.bundleFiles().stream()
                        .filter(file -> file.startsWith(upper.resources()))
                        .anyMatch(file -> Files.exists(
                                lower.resources().resolve(upper.resources().relativize(file))));
    }

    private boolean feedsAHome(BuildModule module) {
        return homes.values().stream().anyMatch(home -> feeds(module, home));
    }

    private List<String> takers() {
        return homes.values().stream()
                .filter(home -> feeds(moduleOf(asked), home))
                .map(home -> asked.shown(home.root()))
                .toList();
    }

    /** Says why there is nothing to work on, if that is so. */
    public List<String> summary() {
        return targets.isEmpty()
                ? List.of("This module has no catalogs, and its ids belong in those of "
                        + String.join(" and ", takers()) + ". Run there, or start its own with --languages.")
                : List.of();
    }

    /** Whether a module is the asked one, or one of those that it gathers. */
    private boolean isBelow(BuildModule module) {
        return module.folder().startsWith(asked.root()) || asked.root().equals(build.root());
    }

    /** Settings that cannot be read matter only in a module whose catalogs the command is for. */
    private @Nullable Project openOrNull(BuildModule module, Function<Path, Project> open) {
        try {
            return open.apply(module.folder());
        } catch (CatalogException | IllegalArgumentException e) {
            if (isBelow(module) && Files.isDirectory(module.folder().resolve("src/main/resources/messages"))) {
                throw e;
            }
            return null;
        }
    }

    public Project asked() {
        return asked;
    }

    public Build build() {
        return build;
    }

    /** The asked project, or from the top of a build each module that has catalogs. */
    public List<Project> targets() {
        return targets;
    }

    private BuildModule moduleOf(Project project) {
        return requireNonNull(build.moduleOf(project.root()));
    }

    private boolean dependsOn(BuildModule user, BuildModule used) {
        return requireNonNull(dependencies.get(user)).contains(used);
    }

    private boolean areRelated(BuildModule one, BuildModule other) {
        return one.equals(other) || dependsOn(one, other) || dependsOn(other, one);
    }

    /** Whether the ids that a module uses belong in a project's catalogs. */
    public boolean feeds(BuildModule module, Project target) {
        BuildModule home = moduleOf(target);
        if (homes.containsKey(module)) {
            return module.equals(home);
        }
        if (!homes.containsKey(home)) { // it has only bundles
            return (module.equals(home) || dependsOn(home, module)) && !feedsAHome(module);
        }
        return Stream.<Predicate<BuildModule>>of(
                        each -> dependsOn(each, module),
                        each -> dependsOn(module, each),
                        each -> module.folder().startsWith(each.folder()),
                        each -> homes.size() == 1 && !module.isApplication())
                .map(test -> homes.keySet().stream().filter(test).toList())
                .filter(candidates -> !candidates.isEmpty())
                .findFirst()
                .orElse(List.of())
                .contains(home);
    }

    /** Whether a module's code may run with a project's catalogs. Another application's does not. */
    public boolean mayReach(BuildModule module, Project target) {
        return !module.isApplication() || areRelated(module, moduleOf(target)) || feeds(module, target);
    }

    /** The other modules whose catalogs and bundles are on the class path with a project's. */
    public List<Project> besides(Project target) {
        BuildModule home = moduleOf(target);
        return opened.entrySet().stream()
                .filter(each ->
                        !each.getKey().equals(home) && (dependsOn(home, each.getKey()) || feeds(each.getKey(), target)))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** A project, then the modules that it depends on. */
    public List<Project> classPathOf(Project target) {
        BuildModule home = moduleOf(target);
        return Stream.concat(
                        Stream.of(target),
                        opened.entrySet().stream()
                                .filter(each -> !each.getKey().equals(home) && dependsOn(home, each.getKey()))
                                .map(Map.Entry::getValue))
                .toList();
    }

    /** The targets, the other applications below the asked project, and the modules with bundles that none of those takes whole. */
    public List<Project> bundleTargets() {
        Set<Project> chosen = new LinkedHashSet<>(targets);
        List<BuildModule> below = alone
                ? List.of()
                : opened.keySet().stream().filter(this::isBelow).toList();
        below.stream().filter(BuildModule::isApplication).map(opened::get).forEach(chosen::add);
        Set<Project> covered = chosen.stream()
                .flatMap(project -> {
                    List<Project> path = classPathOf(project);
                    return path.stream()
                            .filter(lower -> path.subList(0, path.indexOf(lower)).stream()
                                    .noneMatch(upper -> hides(upper, lower)));
                })
                .collect(Collectors.toSet());
        below.stream()
                .map(module -> requireNonNull(opened.get(module)))
                .filter(project ->
                        !covered.contains(project) && !project.bundleFiles().isEmpty())
                .forEach(chosen::add);
        return List.copyOf(chosen);
    }

    /** The bundles among the resources that a project runs with, also those that only a bean of its own names. */
    public List<Path> allBundles(Project target) {
        List<Path> resources = Stream.concat(Stream.of(target), besides(target).stream())
                .map(Project::resources)
                .toList();
        Set<Path> catalogs = catalogFiles();
        return build.files().sizes().keySet().stream()
                .filter(file -> resources.stream().anyMatch(file::startsWith) && !catalogs.contains(file))
                .flatMap(file -> {
                    Matcher name = OF_ONE_LANGUAGE.matcher(String.valueOf(file.getFileName()));
                    return name.matches() ? Stream.of(file.resolveSibling(name.group(1))) : Stream.empty();
                })
                .distinct()
                .flatMap(base -> BundleFiles.bundle(base).stream())
                .toList();
    }

    /** Every module's catalog files and bundles. */
    public Set<Path> catalogFiles() {
        return opened.values().stream()
                .flatMap(project -> Stream.concat(project.catalogFiles().stream(), project.bundleFiles().stream()))
                .collect(Collectors.toSet());
    }
}
