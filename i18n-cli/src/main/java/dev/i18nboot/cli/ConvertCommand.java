package dev.i18nboot.cli;

import dev.i18nboot.cli.internal.convert.Conversion;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.internal.support.InvalidValueException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Converts a catalog, a tree of them, or Spring's bundles.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ConvertCommand implements Callable<Integer> {

    private final OutputStream out;

    @Spec
    CommandSpec spec;

    @Mixin
    ProjectOptions project;

    @Parameters(paramLabel = "FILE", description = "A file, a folder, or jdbc for the database.")
    Path from;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            description = "json, properties, yml, po, pot, mo, xlf, arb, php, csv or jdbc.")
    String to;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Writes into this folder. Without it, the result is printed.")
    @Nullable
    Path folder;

    @Option(
            names = "--language",
            paramLabel = "TAG",
            description = "The catalog's language, if its path does not show it.")
    @Nullable
    String language;

    @Option(names = "--force", description = "Replaces what exists.")
    boolean force;

    ConvertCommand(OutputStream out) {
        this.out = out;
    }

    @Override
    public Integer call() throws IOException {
        Conversion conversion =
                new Conversion(project.open(null), to, spec.commandLine().getErr());
        Language given = language == null ? null : new Setting("--language", language).asLanguage();
        if (to.equalsIgnoreCase(SourceSettings.JDBC)) {
            conversion.intoDatabase(from, given, force);
        } else if (folder != null) {
            conversion.tree(from, folder, given, force);
        } else if (Files.isDirectory(from) || from.toString().equals(SourceSettings.JDBC)) {
            throw new InvalidValueException(from + " holds several catalogs", "Name a target folder with --out");
        } else {
            out.write(conversion.one(from, given));
        }
        return 0;
    }
}
