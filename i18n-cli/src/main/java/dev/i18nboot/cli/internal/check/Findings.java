package dev.i18nboot.cli.internal.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The result of a check, which each kind of report prints. */
public final class Findings {

    /** Where something is. The line is 0 and other parts are empty where they do not apply. */
    record Place(String file, int line, String language, String category, String id) {

        static Place inFile(String file, int line) {
            return new Place(file, line, "", "", "");
        }
    }

    /** The message gives the problem, then the remedy. */
    record Finding(Rule rule, Severity severity, Place place, String message) {}

    record Coverage(String language, int translated, int total) {

        int percent() {
            return total == 0 ? 100 : (int) (100L * translated / total);
        }
    }

    final List<Coverage> coverage = new ArrayList<>();

    /** What was read, and what was not. */
    public final Set<String> read = new LinkedHashSet<>();

    private final Set<Finding> all = new LinkedHashSet<>();
    private final Map<Rule, Severity> severities;
    private int checked;

    /** Where the names of files start. */
    final Path folder;

    public Findings(Path folder, Map<Rule, Severity> severities) {
        this.folder = folder;
        this.severities = severities;
    }

    void add(Rule rule, Place place, String message) {
        add(rule, rule.severity, place, message);
    }

    /** With a severity of its own, which a setting still overrides. */
    void add(Rule rule, Severity usual, Place place, String message) {
        Severity severity = severities.getOrDefault(rule, usual);
        if (severity != Severity.OFF) {
            all.add(new Finding(rule, severity, place, message));
        }
    }

    /** What the core's rules have found in one message. Another tool's placeholders are reported once for their file. */
    void addAll(List<dev.i18nboot.catalog.Finding> found, Place place) {
        for (dev.i18nboot.catalog.Finding each : found) {
            Rule rule = Rule.withId(each.rule());
            add(
                    rule,
                    Severity.valueOf(each.severity().name()),
                    rule == Rule.FOREIGN_SYNTAX ? new Place(place.file, 0, place.language, place.category, "") : place,
                    each.description());
        }
    }

    void countChecked(int files) {
        checked += files;
    }

    /** Says so if there was no catalog and no bundle. A least coverage cannot be vouched for then. */
    public void requireSomething(int minCoverage) {
        if (checked == 0) {
            read.add("Nothing was checked: there is no catalog and no bundle.");
            if (minCoverage > 0) {
                add(
                        Rule.COVERAGE,
                        Place.inFile("", 0),
                        "There is no text whose coverage could be measured. Check --project, and the settings that say where the texts lie.");
            }
        }
    }

    List<Finding> sorted() {
        return all.stream()
                .sorted(Comparator.comparing(Finding::severity)
                        .thenComparing(finding -> finding.place.file)
                        .thenComparing(finding -> finding.place.line))
                .toList();
    }

    long count(Severity severity) {
        return all.stream().filter(finding -> finding.severity == severity).count();
    }

    public boolean reach(Severity severity) {
        return severity != Severity.OFF && all.stream().anyMatch(finding -> finding.severity.compareTo(severity) <= 0);
    }
}
