package dev.i18nboot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.cli.internal.check.CatalogCheck;
import dev.i18nboot.cli.internal.check.Findings;
import dev.i18nboot.cli.internal.check.Report;
import dev.i18nboot.cli.internal.check.Rule;
import dev.i18nboot.cli.internal.check.Severity;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.proof.Survey;
import dev.i18nboot.internal.files.LocalFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Finds faults in catalogs, in Spring's bundles and in the calls that use them.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Mixin
    ProjectOptions project;

    @Mixin
    SourceOptions sources;

    @Option(
            names = "--base-path",
            paramLabel = "DIR",
            description = "Checks the catalogs in this folder alone, without sources.")
    @Nullable
    Path basePath;

    @Option(
            names = "--severity",
            split = ",",
            paramLabel = "RULE=LEVEL",
            description = "Sets a rule to error, warning, info or off.")
    Map<String, Severity> severities = new LinkedHashMap<>();

    @Option(
            names = "--min-coverage",
            paramLabel = "PERCENT",
            description = "The least that each language must have translated.")
    int minCoverage;

    @Option(
            names = "--fail-on",
            paramLabel = "LEVEL",
            description = "The severity that gives the status 1. Default: error.")
    Severity failOn = Severity.ERROR;

    @Option(names = "--format", paramLabel = "REPORT", description = "text, github, json, html or sarif.")
    Report format = Report.TEXT;

    @Option(
            names = {"--output", "--out"},
            paramLabel = "FILE",
            description = "Writes the report to this file.")
    @Nullable
    Path output;

    @Option(names = "--verbose", description = "Also prints findings that are only information.")
    boolean verbose;

    @Override
    public Integer call() {
        Findings findings = new Findings(
                project.folder(),
                severities.entrySet().stream()
                        .collect(Collectors.toMap(rule -> Rule.withId(rule.getKey()), Map.Entry::getValue)));
        if (basePath != null) {
            new CatalogCheck(project.open(basePath), null, findings)
                    .run(sources.languages, sources.scope(), minCoverage);
            findings.requireSomething(minCoverage);
        } else {
            Survey survey = sources.survey(project, spec.commandLine().getErr());
            findings.read.addAll(survey.summary());
            for (Project target : survey.workspace().bundleTargets()) {
                new CatalogCheck(target, survey, findings).run(sources.languages, survey.scope(), minCoverage);
            }
            // Without a target, the module's texts are checked in the one that takes its ids.
            findings.requireSomething(survey.workspace().targets().isEmpty() ? 0 : minCoverage);
        }
        if (format == Report.GITHUB && output == null) {
            findings.read.forEach(spec.commandLine().getErr()::println);
        }
        if (output != null) {
            LocalFiles.write(output, format.render(findings, verbose).getBytes(UTF_8));
        }
        spec.commandLine().getOut().print((output != null ? Report.TEXT : format).render(findings, verbose));
        return findings.reach(failOn) ? 1 : 0;
    }
}
