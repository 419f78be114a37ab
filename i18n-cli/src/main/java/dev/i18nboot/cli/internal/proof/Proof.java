package dev.i18nboot.cli.internal.proof;

import dev.i18nboot.cli.internal.build.Workspace;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.source.SourceScope;
import dev.i18nboot.cli.internal.source.Sources;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.internal.document.Entry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which messages of a project's catalogs are unused. */
public final class Proof {

    /** Not a serial number such as {@code 7} or {@code u7}. */
    private static final Pattern NAME = Pattern.compile("(?!\\p{L}\\d+$).*\\p{L}.*");

    private final Project project;
    private final Workspace workspace;
    private final Sources sources;
    private final Usages usages;
    private final SourceScope scope;

    /** By category and key, the names under which code could ask for each message that no call names. */
    private final Map<String, Map<String, Set<String>>> uncalled = new TreeMap<>();

    private final Map<String, List<Doubt>> doubts = new HashMap<>();
    private final Evidence evidence;

    /** Judges these entries, by category. */
    public Proof(
            Map<String, List<Entry>> entries,
            Project project,
            Workspace workspace,
            Sources sources,
            Usages usages,
            SourceScope scope) {
        this.project = project;
        this.workspace = workspace;
        this.sources = sources;
        this.usages = usages;
        this.scope = scope;
        Set<String> allIds = new HashSet<>();
        entries.forEach((category, list) -> list.forEach(entry -> {
            allIds.add(entry.id());
            if (isJudged(category) && !usages.in(category).containsKey(entry.key())) {
                Set<String> names = uncalled.computeIfAbsent(category, name -> new LinkedHashMap<>())
                        .computeIfAbsent(entry.key(), key -> new LinkedHashSet<>());
                names.add(entry.id());
                // An XLIFF unit has a name beside its source.
                Stream.ofNullable(entry.extra(Entry.UNIT_ID))
                        .filter(NAME.asMatchPredicate())
                        .forEach(names::add);
            }
        }));
        Set<String> ids = uncalled.values().stream()
                .flatMap(keys -> keys.values().stream())
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        this.evidence = new Evidence(ids, allIds, project, workspace, sources);
    }

    /** A category that the sources never name may be a library's, and the starter itself asks for {@code validation}. */
    public boolean isJudged(String category) {
        return usages.namedCategories().contains(category)
                && !category.equals("validation")
                && usages.failures().isEmpty();
    }

    /** The keys that no call names, each with what else speaks for it. */
    public Map<String, String> keptIn(String category) {
        Map<String, String> reasons = new LinkedHashMap<>();
        uncalled.getOrDefault(category, Map.of())
                .forEach((key, names) -> Stream.concat(
                                names.stream().flatMap(name -> Stream.ofNullable(evidence.reasonFor(name))),
                                scope.keeps(category, key) ? Stream.of("--keep names it") : Stream.empty())
                        .findFirst()
                        .ifPresent(reason -> reasons.put(key, reason)));
        return reasons;
    }

    /** The keys for which nothing speaks. They are unused if there is no doubt about their category. */
    public Set<String> leftOverIn(String category) {
        Set<String> keys =
                new LinkedHashSet<>(uncalled.getOrDefault(category, Map.of()).keySet());
        keys.removeAll(keptIn(category).keySet());
        return keys;
    }

    public List<Doubt> doubtsAbout(String category) {
        return doubts.computeIfAbsent(
                category, name -> Doubt.about(name, project, workspace, sources, evidence.unreadable()));
    }

    /** What was searched, for a report. Empty if calls accounted for every message. */
    public List<String> summary() {
        return evidence.summary();
    }
}
