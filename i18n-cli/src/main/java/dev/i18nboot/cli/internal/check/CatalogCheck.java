package dev.i18nboot.cli.internal.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.cli.internal.source.SourceScope;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.internal.catalog.Entry;
import dev.i18nboot.internal.catalog.PluralTexts;
import dev.i18nboot.internal.catalog.UnusedMarks;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.language.LanguageChains;
import dev.i18nboot.internal.message.Syntax;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a project's catalogs against each other, and against its sources if those were read. */
public final class CatalogCheck {

    private static final Pattern KEY_LIKE = Pattern.compile("[\\w-]++(\\.[\\w-]++)+|[a-z]++[A-Z_]\\w*+");

    private final Project project;
    private final @Nullable Usages usages;
    private final Findings findings;

    public CatalogCheck(Project project, @Nullable Usages usages, Findings findings) {
        this.project = project;
        this.usages = usages;
        this.findings = findings;
    }

    public void run(List<String> asked, SourceScope scope, int minCoverage) {
        List<Storage.Listed> all = project.catalogs().stream()
                .filter(catalog -> !scope.ignores(catalog.category()))
                .toList();
        List<Language> languages = project.languages(asked, all);
        Map<String, List<Storage.Listed>> byCategory = all.stream()
                .collect(Collectors.groupingBy(Storage.Listed::category, TreeMap::new, Collectors.toList()));
        if (usages != null) {
            usages.categories().forEach(category -> byCategory.putIfAbsent(category, List.of()));
            usages.failures()
                    .forEach(failure -> findings.add(
                            Rule.SOURCE,
                            new Findings.Place(project.shown(failure.getFile()), failure.getLine(), "", "", ""),
                            failure.getProblem() + ". " + failure.getRemedy() + "."));
        }
        Map<Language, int[]> counts = new LinkedHashMap<>();
        byCategory.forEach((name, catalogs) -> {
            Category category = new Category(name, catalogs);
            catalogs.stream()
                    .filter(catalog -> asked.isEmpty() || languages.contains(catalog.language()))
                    .forEach(category::checkEntries);
            category.checkCalls();
            languages.forEach(
                    language -> category.count(language, counts.computeIfAbsent(language, key -> new int[2])));
        });
        counts.forEach((language, count) -> {
            Findings.Coverage coverage = new Findings.Coverage(language.tag(), count[0], count[1]);
            findings.coverage.add(coverage);
            if (coverage.percent() < minCoverage) {
                String file = all.stream()
                        .filter(catalog -> catalog.language().equals(language))
                        .findFirst()
                        .map(catalog -> project.shown(catalog.name()))
                        .orElse("");
                findings.add(
                        Rule.COVERAGE,
                        new Findings.Place(file, 0, language.tag(), "", ""),
                        "Only " + coverage.percent() + "% is translated, less than " + minCoverage
                                + "%. Translate the missing messages.");
            }
        });
    }

    private final class Category {

        private final String name;
        private final List<Storage.Listed> catalogs;
        private final Project.Route route;
        private final Map<String, Entry> sources;
        private final Map<String, List<Usages.Use>> used;
        private final Set<String> keys = new LinkedHashSet<>();

        Category(String name, List<Storage.Listed> catalogs) {
            this.name = name;
            this.catalogs = catalogs;
            this.route = project.route(name);
            this.sources = served(route.sourceLanguage());
            this.used = usages == null ? Map.of() : usages.in(name);
            keys.addAll(used.keySet());
            catalogs.stream()
                    .filter(catalog -> sources.isEmpty() || catalog.language().isSameLanguage(route.sourceLanguage()))
                    .flatMap(catalog -> catalog.entries().stream())
                    .filter(entry -> entry.status() != Entry.Status.OBSOLETE
                            && !UnusedMarks.isMarked(entry.text())
                            && !isUnused(entry)
                            && !name.equals("validation"))
                    .forEach(entry -> keys.add(entry.key()));
        }

        private boolean isUnused(Entry entry) {
            return usages != null && usages.failures().isEmpty() && usages.isUnused(name, entry.key());
        }

        private Map<String, Entry> served(Language language) {
            Map<String, Entry> served = new HashMap<>();
            for (Language step : LanguageChains.serving(
                    language,
                    catalogs.stream().map(Storage.Listed::language).collect(Collectors.toSet()),
                    route.sourceLanguage())) {
                catalogs.stream()
                        .filter(catalog -> catalog.language().equals(step))
                        .flatMap(catalog -> catalog.entries().stream())
                        .filter(entry -> !entry.servedText().isEmpty())
                        .forEach(entry -> served.putIfAbsent(entry.key(), entry));
            }
            return served;
        }

        private Findings.Place place(Storage.Listed catalog, Entry entry) {
            return new Findings.Place(
                    project.shown(catalog.name()),
                    entry.line(),
                    catalog.language().tag(),
                    name,
                    entry.id());
        }

        void checkEntries(Storage.Listed catalog) {
            Map<String, Entry> seen = new HashMap<>();
            for (Entry entry : catalog.entries().stream()
                    .filter(entry -> entry.status() != Entry.Status.OBSOLETE)
                    .toList()) {
                Entry earlier = seen.put(entry.key(), entry);
                if (earlier != null) {
                    findings.add(
                            Rule.DUPLICATE_KEY,
                            place(catalog, entry),
                            "The key is also on line " + earlier.line() + ". Remove one of the two.");
                }
                if (isUnused(entry)) {
                    findings.add(
                            Rule.UNUSED,
                            place(catalog, entry),
                            "No source uses this message. Remove it, or pass --keep if its id is computed.");
                }
                if (entry.status() == Entry.Status.ACTIVE && route.syntax() != null) {
                    checkTexts(
                            catalog,
                            entry,
                            new MessageChecks(
                                    findings,
                                    route.syntax(),
                                    catalog.language(),
                                    project.settings().get("i18n.currency") != null));
                }
            }
        }

        private void checkTexts(Storage.Listed catalog, Entry entry, MessageChecks checks) {
            Entry original = sources.get(entry.key());
            String source = original != null
                    ? original.text()
                    : entry.source() != null && !entry.source().equals(entry.id())
                            ? entry.source()
                            : entry.id().matches("[\\w./-]*") && !used.containsKey(entry.key()) ? null : entry.id();
            boolean known = !entry.equals(original)
                    && source != null
                    && !(original == null && KEY_LIKE.matcher(source).matches());
            Set<String> passed = used.getOrDefault(entry.key(), List.of()).stream()
                    .flatMap(use -> requireNonNullElse(use.parameters(), Set.<String>of()).stream())
                    .collect(Collectors.toSet());
            for (String text :
                    entry.texts().stream().filter(text -> !text.isEmpty()).toList()) {
                checks.check(
                        place(catalog, entry),
                        UnusedMarks.strip(text),
                        known ? source + requireNonNullElse(entry.pluralId(), "") : null,
                        passed,
                        entry.pluralId() != null);
            }
            PluralTexts forms = new PluralTexts(entry.texts(), catalog.rule());
            IntStream.rangeClosed(0, entry.pluralId() == null ? -1 : 200)
                    .filter(n -> forms.indexFor(n) < 0)
                    .findFirst()
                    .ifPresent(n -> findings.add(
                            Rule.PLURAL_FORM,
                            place(catalog, entry),
                            "There is no form for " + n + ". Fill in msgstr["
                                    + catalog.rule().form(n) + "]."));
        }

        /** An id with no source text is the message itself, and is checked where it is used. */
        void checkCalls() {
            Syntax syntax = route.syntax();
            used.forEach((key, uses) -> {
                Entry original = sources.get(key);
                String id = Entry.ofKey(key, "", 0).id();
                for (Usages.Use use : syntax == null ? List.<Usages.Use>of() : uses) {
                    Findings.Place place = new Findings.Place(
                            use.file(), use.line(), route.sourceLanguage().tag(), name, id);
                    MessageChecks checks = new MessageChecks(
                            original == null ? findings : new Findings(Map.of()),
                            requireNonNull(syntax),
                            route.sourceLanguage(),
                            project.settings().get("i18n.currency") != null);
                    checks.check(place, original == null ? id : original.text(), null, Set.of(), false).stream()
                            .filter(needed -> use.parameters() != null
                                    && !use.parameters().contains(needed))
                            .forEach(needed -> findings.add(
                                    Rule.MISSING_PARAMETER,
                                    place,
                                    "The message needs {" + needed + "}. Pass it in this call."));
                }
            });
        }

        /** Adds to the translated and the total count. */
        void count(Language language, int[] count) {
            Map<String, Entry> served = served(language);
            Storage.Listed own = catalogs.stream()
                    .filter(catalog -> catalog.language().equals(language))
                    .findFirst()
                    .orElse(null);
            Map<String, Integer> lines = new HashMap<>();
            (own == null ? List.<Entry>of() : own.entries()).forEach(entry -> lines.put(entry.key(), entry.line()));
            for (String key : keys) {
                count[1]++;
                if (served.containsKey(key)
                        || (language.isSameLanguage(route.sourceLanguage())
                                && !(used.containsKey(key)
                                        && KEY_LIKE.matcher(key).matches()))) {
                    count[0]++;
                } else {
                    Usages.Use use =
                            own == null && used.containsKey(key) ? used.get(key).get(0) : null;
                    String file = own != null
                            ? project.shown(own.name())
                            : use != null
                                    ? use.file()
                                    : project.shown(catalogs.get(0).name());
                    // Without the sources, nothing says that the message is still needed.
                    findings.add(
                            Rule.MISSING,
                            usages == null ? Severity.INFO : Severity.WARNING,
                            new Findings.Place(
                                    file,
                                    use != null ? use.line() : lines.getOrDefault(key, 0),
                                    language.tag(),
                                    name,
                                    Entry.ofKey(key, "", 0).id()),
                            "There is no text in " + language + ". Translate it.");
                }
            }
        }
    }
}
