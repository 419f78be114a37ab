package dev.i18nboot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Options in a {@code .properties} file: {@code sort=true}, or {@code check.format=json} for one command. */
final class OptionsFile {

    static final String NAME = "i18n-tools.properties";

    private static final Set<String> NOT_STORED =
            Set.of("--help", "--version", "--config", "--project", "--force", "--module-classes");

    private OptionsFile() {}

    /** The file's values for the options that the command line leaves out. */
    static CommandLine.IDefaultValueProvider defaults(CommandLine.ParseResult command, CommandLine root) {
        Path named = command.matchedOptionValue("--config", null);
        Path file = named != null
                ? named
                : command.matchedOptionValue("--project", Path.of("")).resolve(NAME);
        Map<String, Entry> stored = named != null || Files.exists(file)
                ? LocalFiles.read(file, FileFormat.PROPERTIES, null).byKey()
                : Map.of();
        Set<String> known = options(root).keySet();
        stored.forEach((key, entry) -> {
            if (!known.contains(key) && !known.contains(key.replaceFirst("^(check|extract)\\.", ""))) {
                throw new CatalogException(
                        file.toString(),
                        entry.line(),
                        "there is no option " + Excerpt.of(key),
                        "Use one of " + known,
                        null);
            }
        });
        return argument -> argument instanceof OptionSpec option
                ? Stream.of(command.commandSpec().name() + "." + key(option), key(option))
                        .map(stored::get)
                        .filter(Objects::nonNull)
                        .map(Entry::text)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    private static String key(OptionSpec option) {
        return option.names()[0].substring(2);
    }

    /** The options of both commands by key. Each has a format of its own. */
    static Map<String, OptionSpec> options(CommandLine root) {
        Map<String, OptionSpec> options = new LinkedHashMap<>();
        for (String command : List.of("extract", "check")) {
            requireNonNull(root.getSubcommands().get(command)).getCommandSpec().options().stream()
                    .filter(option -> !NOT_STORED.contains(option.longestName()))
                    .forEach(option -> options.putIfAbsent(
                            (key(option).equals("format") ? command + "." : "") + key(option), option));
        }
        return options;
    }

    /** {@code config} and {@code config-template}. */
    @Command(mixinStandardHelpOptions = true, sortOptions = false)
    @SuppressWarnings("NullAway.Init") // picocli fills the fields
    static final class Writer implements Callable<Integer> {

        @Spec
        CommandSpec spec;

        @Parameters(arity = "0..1", paramLabel = "FILE", description = "Default: " + NAME + " in the project.")
        @Nullable
        Path file;

        @Option(names = "--project", paramLabel = "DIR", description = "The application's folder.")
        Path project = Path.of("");

        @Option(names = "--force", description = "Replaces the file.")
        boolean force;

        @Override
        public Integer call() {
            Path target = file != null ? file : project.resolve(NAME);
            if (Files.exists(target) && !force) {
                throw new InvalidValueException(target + " exists", "Pass --force to replace it");
            }
            CatalogDocument document = new CatalogDocument();
            StringBuilder template = new StringBuilder();
            options(spec.root().commandLine()).forEach((key, option) -> {
                template.append("# ")
                        .append(String.join(" ", option.description()))
                        .append("\n#")
                        .append(key)
                        .append('=')
                        .append(option.arity().max() == 0 ? "true" : option.paramLabel())
                        .append("\n\n");
                OptionSpec given = key.equals("check.format")
                        ? null
                        : spec.commandLine().getParseResult().matchedOption(option.names()[0]);
                if (given != null) {
                    document.add(new Entry(
                            key,
                            option.arity().max() == 0 ? "true" : String.join(",", given.originalStringValues()),
                            0));
                }
            });
            byte[] content = spec.name().equals("config")
                    ? FileFormat.write(
                            FileFormat.PROPERTIES, document, target.toString(), "", null, Language.of(Locale.US))
                    : template.toString().getBytes(UTF_8);
            LocalFiles.write(target, content);
            spec.commandLine().getOut().println("Written: " + target);
            return 0;
        }
    }
}
