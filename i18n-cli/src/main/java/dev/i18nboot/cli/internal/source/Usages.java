package dev.i18nboot.cli.internal.source;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.cli.internal.build.BuildModule;
import dev.i18nboot.cli.internal.build.Workspace;
import dev.i18nboot.cli.internal.found.Call;
import dev.i18nboot.cli.internal.project.BundleFiles;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.support.Excerpt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages that belong in one project's catalogs, because its sources use them. */
public final class Usages {

    /** One use. The parameters are null if they cannot be seen. */
    public record Use(
            Path file,
            int line,
            @Nullable String pluralId,
            @Nullable String note,
            @Nullable Set<String> parameters,
            Call.Output output,
            Call.Form form) {

        /** Whether the code may have a text of its own for it. */
        public boolean mayHaveDefault() {
            return form == Call.Form.OPTIONAL || form == Call.Form.ERROR;
        }

        /** Whether it surely leaves a placeholder unfilled. */
        public boolean lacks(String parameter) {
            return parameters != null
                    && !parameters.contains(parameter)
                    && !(parameters.isEmpty() && output == Call.Output.HANDED_ON);
        }
    }

    /** A look-up in the default category of a message that another holds, as after converting several bundles. */
    public record Misdirected(String key, String holder, Use use) {

        public String advice() {
            return "Only the category " + holder + " has this message, and the look-up does not name it. Write "
                    + holder + "::" + key + ", or move the message.";
        }
    }

    private final Map<String, Map<String, List<Use>>> byCategory = new TreeMap<>();
    private final Map<String, List<Use>> forBundles = new LinkedHashMap<>();
    private final List<Misdirected> misdirected = new ArrayList<>();
    private final Set<String> named = new TreeSet<>();
    private final Set<String> computed = new LinkedHashSet<>();
    private final Map<PartialText, List<Use>> byShape = new HashMap<>();
    private final Map<String, List<Use>> reaching = new HashMap<>();
    private final List<CatalogException> failures;

    /** With {@code toBundles}, a code that nothing holds belongs in Spring's bundles, not in a catalog. */
    public Usages(
            Project project,
            List<Storage.Listed> catalogs,
            Workspace workspace,
            Sources sources,
            SourceScope scope,
            boolean toBundles) {
        Predicate<SourceFile> feeds = feeding(project, workspace);
        // A bundle that no setting names may be the old copy of a catalog, which then comes first.
        Set<String> inBundles = new HashSet<>(BundleFiles.keys(workspace.allBundles(project)));
        catalogs.forEach(catalog -> catalog.entries().forEach(entry -> inBundles.remove(entry.key())));
        inBundles.addAll(project.bundleCodes());
        Set<MessageIds.Qualified> inOtherModules = new HashSet<>();
        for (Project other : workspace.besides(project)) {
            inBundles.addAll(other.bundleCodes());
            other.fileCatalogs()
                    .forEach(catalog -> catalog.entries()
                            .forEach(entry ->
                                    inOtherModules.add(new MessageIds.Qualified(catalog.category(), entry.key()))));
        }
        String defaultCategory = project.defaultCategory();
        Map<String, String> holders = heldOnlyByUnnamed(catalogs, defaultCategory, sources);
        Set<String> held = new HashSet<>(inBundles);
        catalogs.stream()
                .filter(catalog -> catalog.category().equals(defaultCategory))
                .forEach(catalog -> catalog.entries().forEach(entry -> held.add(entry.key())));
        for (Request request : sources.requests()) {
            String category = requireNonNullElse(request.category(), defaultCategory);
            if (!feeds.test(request.file()) || !request.call().certain() || scope.ignores(category)) {
                continue;
            }
            if (MessageIds.isCategory(category)) {
                named.add(category);
            }
            boolean mayBeInBundles = request.call().form() != Call.Form.ID && request.category() == null;
            if (request.isComputed()) {
                PartialText shape = PartialText.of(category + "::" + request.key());
                computed.add(request.place(project) + ": computed id " + Excerpt.oneLine(shape.toString()));
                if (!request.isWhollyComputed()) {
                    byShape.computeIfAbsent(shape, key -> new ArrayList<>()).add(use(request));
                }
            } else if (!request.key().isEmpty()
                    && MessageIds.isCategory(category)
                    && !(mayBeInBundles
                            && (inBundles.contains(request.key())
                                    || request.file().ownCodes().contains(request.key())))
                    && !(request.call().form() == Call.Form.ERROR && hasOnlySpecificTexts(request.key(), held))
                    && !inOtherModules.contains(new MessageIds.Qualified(category, request.key()))) {
                String holder = request.category() == null ? holders.get(request.key()) : null;
                if (holder == null && toBundles && mayBeInBundles && !held.contains(request.key())) {
                    forBundles
                            .computeIfAbsent(request.key(), key -> new ArrayList<>())
                            .add(use(request));
                } else if (holder == null) {
                    add(category, request);
                } else {
                    misdirected.add(new Misdirected(request.key(), holder, use(request)));
                }
            }
        }
        this.failures = sources.files().stream()
                .filter(feeds)
                .flatMap(file -> Stream.ofNullable(file.failure()))
                .toList();
    }

    /** As {@code duplicate.user.email} for {@code duplicate}. Applications often have Spring put {@code validation.} before a code. */
    private static boolean hasOnlySpecificTexts(String code, Set<String> keys) {
        return !keys.contains(code)
                && keys.stream().anyMatch(key -> key.startsWith(code + ".") || key.equals("validation." + code));
    }

    /** By key, the category that holds a message which the default one lacks, if no look-up names that category. */
    private static Map<String, String> heldOnlyByUnnamed(
            List<Storage.Listed> catalogs, String defaultCategory, Sources sources) {
        Set<PartialText> named = Stream.concat(
                        sources.requests().stream().flatMap(request -> Stream.ofNullable(request.category())),
                        Stream.of(defaultCategory, "validation"))
                .map(PartialText::of)
                .collect(Collectors.toSet());
        Map<String, String> holders = new HashMap<>();
        catalogs.stream()
                .filter(catalog -> named.stream().noneMatch(category -> category.fits(catalog.category())))
                .forEach(catalog ->
                        catalog.entries().forEach(entry -> holders.putIfAbsent(entry.key(), catalog.category())));
        catalogs.stream()
                .filter(catalog -> catalog.category().equals(defaultCategory))
                .forEach(catalog -> catalog.entries().forEach(entry -> holders.remove(entry.key())));
        // A sentence needs no catalog, and may well stand in a library's too.
        holders.keySet().removeIf(key -> !key.matches("[^\\s.]+(?:\\.[^\\s.]+)+|[a-z]\\S*"));
        return holders;
    }

    private static Predicate<SourceFile> feeding(Project project, Workspace workspace) {
        Set<BuildModule> modules = workspace.build().modules().stream()
                .filter(module -> workspace.feeds(module, project))
                .collect(Collectors.toSet());
        return file -> file.selected() && (file.module() == null || modules.contains(file.module()));
    }

    public static Use use(Request request) {
        Call call = request.call();
        return new Use(
                request.file().path(),
                call.line(),
                call.plural() == null ? null : call.plural().literal(),
                request.file().found().noteAt(call.line()),
                call.parameters(),
                call.output(),
                call.form());
    }

    private void add(String category, Request request) {
        byCategory
                .computeIfAbsent(category, name -> new LinkedHashMap<>())
                .computeIfAbsent(request.key(), name -> new ArrayList<>())
                .add(use(request));
    }

    /** The uses of a message, with those whose partly computed id fits it. */
    public List<Use> reaching(String category, String key) {
        return reaching.computeIfAbsent(
                category + "::" + key,
                code -> Stream.concat(
                                in(category).getOrDefault(key, List.of()).stream(),
                                byShape.entrySet().stream()
                                        .filter(each -> each.getKey().fits(code))
                                        .flatMap(each -> each.getValue().stream()))
                        .toList());
    }

    /** The categories that have an id to hold. */
    public Set<String> categories() {
        return byCategory.keySet();
    }

    /** Also those whose ids are all computed, or held elsewhere. */
    public Set<String> namedCategories() {
        return named;
    }

    /** A category's uses by key, in the order of their first appearance. */
    public Map<String, List<Use>> in(String category) {
        return byCategory.getOrDefault(category, Map.of());
    }

    /** A line for each use whose category or id is known only in part. */
    public Set<String> computed() {
        return computed;
    }

    /** The codes that Spring's bundles should have and lack, in the order of their first appearance. */
    public Map<String, List<Use>> forBundles() {
        return forBundles;
    }

    public List<Misdirected> misdirected() {
        return misdirected;
    }

    /** The files that could not be parsed. */
    public List<CatalogException> failures() {
        return failures;
    }
}
