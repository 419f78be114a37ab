package dev.i18nboot.cli.internal.check;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.cli.internal.build.BuildModule;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.core.TextCheck;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.MessageIds;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the catalogs of one category, and the calls that use them. */
final class CategoryCheck {

    static final Pattern KEY_LIKE = Pattern.compile("[\\w-]++(\\.[\\w-]++)+|[a-z]++[A-Z_]\\w*+");

    private final Project project;
    private final Findings findings;
    private final String name;
    private final List<Storage.Listed> catalogs;
    private final Project.CategorySettings settings;
    private final Map<String, Entry> sources;
    private final @Nullable Usages usages;
    private final Map<String, List<Usages.Use>> used;
    private final Set<String> unused;

    /** Those that each language should have. */
    private final Set<String> keys = new LinkedHashSet<>();

    /** The keys as the calls write them, or else the source's catalog, by their composed form. */
    private final Map<String, String> spellings = new HashMap<>();

    /** The usages are null if the sources were not read. */
    CategoryCheck(
            Project project,
            Findings findings,
            String name,
            List<Storage.Listed> catalogs,
            @Nullable Usages usages,
            Set<String> unused) {
        this.project = project;
        this.findings = findings;
        this.name = name;
        this.catalogs = catalogs;
        this.settings = project.settingsOf(name);
        this.sources = served(settings.sourceLanguage());
        this.usages = usages;
        this.used = usages == null ? Map.of() : usages.in(name);
        this.unused = unused;
        keys.addAll(this.used.keySet());
        Stream.concat(keys.stream(), sources.keySet().stream())
                .forEach(key -> spellings.putIfAbsent(composed(key), key));
        catalogs.stream()
                .filter(catalog -> sources.isEmpty() || catalog.language().isSameLanguage(settings.sourceLanguage()))
                .flatMap(catalog -> catalog.entries().stream())
                .filter(entry -> entry.status() != Entry.Status.OBSOLETE
                        && !entry.isMarkedUnused()
                        && !unused.contains(entry.key())
                        && !isMisspelled(entry)
                        && !name.equals("validation"))
                .forEach(entry -> keys.add(entry.key()));
    }

    static String composed(String key) {
        return Normalizer.normalize(key, Normalizer.Form.NFC);
    }

    private boolean isMisspelled(Entry entry) {
        return !used.containsKey(entry.key())
                && !spellings.getOrDefault(composed(entry.key()), entry.key()).equals(entry.key());
    }

    Map<String, Entry> served(Language language) {
        Map<String, Entry> served = new HashMap<>();
        for (Language step : language.servedBy(
                catalogs.stream().map(Storage.Listed::language).collect(Collectors.toSet()),
                settings.sourceLanguage())) {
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
                project.shown(catalog.name()), entry.line(), catalog.language().tag(), name, entry.id());
    }

    /** Its first catalog, or else its first call. */
    Findings.Place firstPlace() {
        if (!catalogs.isEmpty()) {
            return new Findings.Place(project.shown(catalogs.get(0).name()), 0, "", name, "");
        }
        Usages.Use use = used.values().iterator().next().get(0);
        return new Findings.Place(project.shown(use.file()), use.line(), "", name, "");
    }

    /** Under a formatter bean, nothing can be said of a text. */
    private @Nullable TextCheck textCheck(Language language) {
        MessageFormatterInterface formatter = settings.formatter();
        return formatter == null
                ? null
                : TextCheck.in(language.toExactLocale())
                        .withFormatter(formatter)
                        .withCurrency(project.settings().get("i18n.currency") != null);
    }

    void checkEntries(Storage.Listed catalog) {
        Map<String, Entry> seen = new HashMap<>();
        TextCheck check = textCheck(catalog.language());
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
            if (isMisspelled(entry)) {
                findings.add(
                        Rule.NORMALIZATION,
                        place(catalog, entry),
                        "This id looks the same as the one in the "
                                + (used.containsKey(spellings.get(composed(entry.key()))) ? "code" : "source language")
                                + ", but its accents are other Unicode characters, so the text is never found. Copy the id from there.");
            }
            if (unused.contains(entry.key())) {
                findings.add(
                        Rule.UNUSED,
                        place(catalog, entry),
                        "Nothing in the build uses this message. Remove it, or pass --keep if its id comes from elsewhere.");
            }
            if (entry.status() == Entry.Status.ACTIVE && check != null) {
                checkTexts(catalog, entry, check);
            }
        }
    }

    private void checkTexts(Storage.Listed catalog, Entry entry, TextCheck check) {
        Entry original = sources.get(entry.key());
        Message message = entry.toMessage(catalog.rule()).withSource(entry.source());
        String source = original == null
                ? TextCheck.impliedSource(message, used.containsKey(entry.key()))
                : entry.equals(original) ? null : original.text();
        findings.addAll(
                forCalls(check, usages == null ? List.of() : usages.reaching(name, entry.key()))
                        .check(message, source),
                place(catalog, entry));
    }

    /** With what the calls of a message show of its parameters and of how it is printed. */
    private static TextCheck forCalls(TextCheck check, List<Usages.Use> calls) {
        TextCheck knowing = check.withParameters(
                calls.stream()
                        .flatMap(call -> requireNonNullElse(call.parameters(), Set.<String>of()).stream())
                        .collect(Collectors.toSet()),
                calls.isEmpty() || calls.stream().anyMatch(call -> call.parameters() == null));
        return CallChecks.withOutput(knowing, calls);
    }

    /** An id with no source text is the message itself, and is checked where it is used. */
    void checkCalls() {
        TextCheck check = textCheck(settings.sourceLanguage());
        if (check == null) {
            return;
        }
        used.forEach((key, uses) -> {
            Entry original = sources.get(key);
            String id = MessageIds.idOf(key);
            for (Usages.Use use : uses) {
                Findings.Place place = new Findings.Place(
                        project.shown(use.file()),
                        use.line(),
                        settings.sourceLanguage().tag(),
                        name,
                        id);
                if (original == null) {
                    findings.addAll(check.check(id, null), place);
                }
                check.parametersOf(original == null ? id : original.text()).stream()
                        .filter(needed -> use.lacks(needed)
                                && !(original != null
                                        && original.text().contains("${" + needed + "}")
                                        && BuildModule.fillsIn(project.root(), needed)))
                        .forEach(needed -> CallChecks.reportMissing(needed, use, false, place, findings));
            }
        });
    }

    boolean counts(String key) {
        return keys.contains(key);
    }

    /** Adds to the translated and the total count. The test says which keys Spring's bundles have in the language. */
    void count(Language language, int[] count, Predicate<String> inBundles) {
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
                    || inBundles.test(key)
                    || (language.isSameLanguage(settings.sourceLanguage())
                            && (sources.containsKey(key)
                                    || !(used.containsKey(key)
                                            && KEY_LIKE.matcher(key).matches())))) {
                count[0]++;
            } else {
                Usages.Use use =
                        own == null && used.containsKey(key) ? used.get(key).get(0) : null;
                String file = own != null
                        ? project.shown(own.name())
                        : use != null
                                ? project.shown(use.file())
                                : project.shown(catalogs.get(0).name());
                // Without the sources, nothing says that the message is still needed.
                findings.add(
                        Rule.MISSING,
                        usages != null ? Severity.WARNING : Severity.INFO,
                        new Findings.Place(
                                file,
                                use != null ? use.line() : lines.getOrDefault(key, 0),
                                language.tag(),
                                name,
                                MessageIds.idOf(key)),
                        "There is no text in " + language + ". Translate it.");
            }
        }
    }
}
