package dev.i18nboot.cli;

import dev.i18nboot.cli.internal.migrate.Migration;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "migrate",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Turns the project's Spring bundles into catalogs, and lists each text that changes.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class MigrateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ProjectOptions project;

    @Option(names = "--to", paramLabel = "FORMAT", description = "The format of new catalogs. Default: properties.")
    String to = "properties";

    @Option(names = "--dry-run", description = "Compares and lists, and writes nothing.")
    boolean dryRun;

    @Override
    public Integer call() {
        FileFormat format = FileFormat.ofFile("." + to);
        if (format == null || format == FileFormat.MO || !format.isWritable() || to.equalsIgnoreCase("pot")) {
            throw new InvalidValueException(
                    "New catalogs cannot be " + Excerpt.of(to), "Use properties, json, yml, po, xlf, arb or php");
        }
        new Migration(
                        new SourceOptions().survey(project, spec.commandLine().getErr()),
                        format,
                        spec.commandLine().getOut())
                .run(dryRun);
        return 0;
    }
}
