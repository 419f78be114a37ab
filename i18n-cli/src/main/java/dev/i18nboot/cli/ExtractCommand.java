package dev.i18nboot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.cli.internal.build.Build;
import dev.i18nboot.cli.internal.extract.Extraction;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "extract",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Merges the ids in code and templates into each language's catalog.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ExtractCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Mixin
    ProjectOptions project;

    @Mixin
    SourceOptions sources;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "The format of new files; pot writes templates only. Default: json.")
    String format = "json";

    @Option(names = "--bundles", description = "Merges the codes that no catalog has into Spring's bundles.")
    boolean bundles;

    @Option(names = "--sort", description = "Sorts each catalog by id.")
    boolean sort;

    @Option(names = "--dry-run", description = "Writes nothing.")
    boolean dryRun;

    @Option(names = "--beside", description = "Writes <file>.merged and leaves the file alone.")
    boolean beside;

    @Option(names = "--mark-unused", description = "Wraps unused translations in @@.")
    boolean markUnused;

    @Option(names = "--remove-unused", description = "Deletes unused messages.")
    boolean removeUnused;

    @Option(names = "--force", description = "Marks or removes messages even in a doubtful category.")
    boolean force;

    @Option(names = "--verbose", description = "Says what keeps each message that no call names.")
    boolean verbose;

    @Override
    public Integer call() throws IOException {
        FileFormat newFormat = FileFormat.ofFile("." + format);
        if (newFormat == null || newFormat == FileFormat.MO || !newFormat.isWritable()) {
            throw new InvalidValueException(
                    "New catalogs cannot be " + Excerpt.of(format),
                    "Use json, properties, yml, po, pot, xlf, arb or php");
        }
        Extraction.Unused unused =
                removeUnused ? Extraction.Unused.REMOVE : markUnused ? Extraction.Unused.MARK : Extraction.Unused.KEEP;
        Extraction.Options options = new Extraction.Options(
                sources.languages,
                newFormat,
                format.equalsIgnoreCase("pot"),
                unused,
                force,
                sort,
                dryRun,
                beside,
                verbose,
                bundles);
        if (bundles && (unused == Extraction.Unused.MARK || options.templates())) {
            throw new InvalidValueException(
                    markUnused
                            ? "Spring would show the marks of --mark-unused to visitors"
                            : "Bundles have no POT templates",
                    "Leave out that option, or --bundles");
        }
        if (!Files.isDirectory(project.folder())) {
            throw new InvalidValueException(project.folder() + " is not a folder", "Correct the path");
        }
        // Runs on one build take turns, and each lists the catalogs only when its turn has come.
        Path lock = Path.of(
                System.getProperty("java.io.tmpdir"),
                "i18n-"
                        + UUID.nameUUIDFromBytes((System.getProperty("user.name")
                                        + Build.rootOf(project.folder()).toRealPath())
                                .getBytes(UTF_8))
                        + ".lock");
        synchronized (ExtractCommand.class) {
            try (FileChannel channel = FileChannel.open(
                    lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                channel.lock();
                PrintWriter err = spec.commandLine().getErr();
                return new Extraction(
                                        sources.survey(project, err),
                                        options,
                                        spec.commandLine().getOut(),
                                        err)
                                .run()
                        ? 0
                        : 1;
            }
        }
    }
}
