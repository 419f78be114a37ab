package dev.i18nboot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.support.Excerpt;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command line. Its status is 0 if all is fine, 1 for findings, and 2 for input that cannot be used. */
@Command(name = "i18n", mixinStandardHelpOptions = true, description = "Keeps catalogs in step with the code.")
public final class Main {

    private static final int UNUSABLE = 2;

    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] arguments) {
        System.setProperty("java.util.logging.SimpleFormatter.format", "%5$s%n");
        System.exit(run(System.out, System.err, arguments));
    }

    /** Runs a command, writing UTF-8, and returns its status. */
    public static int run(OutputStream out, OutputStream err, String... arguments) {
        PrintWriter output = new PrintWriter(out, true, UTF_8);
        PrintWriter errors = new PrintWriter(err, true, UTF_8);
        try {
            CommandLine.ParseResult command = commands(out).parseArgs(arguments).subcommand();
            CommandLine line = commands(out).setOut(output).setErr(errors);
            if (command != null && command.commandSpec().name().matches("extract|check")) {
                line.setDefaultValueProvider(OptionsFile.defaults(command, line));
            }
            return execute(line, line.parseArgs(arguments));
        } catch (RuntimeException e) {
            Throwable cause = e instanceof CommandLine.ExecutionException && e.getCause() != null ? e.getCause() : e;
            boolean explained = cause instanceof CatalogException
                    || cause instanceof IllegalArgumentException
                    || cause instanceof CommandLine.ParameterException;
            errors.println(Excerpt.oneLine(
                    explained
                            ? cause.getMessage()
                                    + (cause instanceof CommandLine.ParameterException ? ". See --help." : "")
                            : cause.toString()));
            return UNUSABLE;
        } finally {
            output.flush();
        }
    }

    /** Formats and stores are services, which are looked for in the thread's class loader. */
    private static int execute(CommandLine line, CommandLine.ParseResult parsed) {
        CommandSpec mixin = parsed.hasSubcommand()
                ? parsed.subcommand().commandSpec().mixins().get("project")
                : null;
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader =
                (mixin != null ? (ProjectOptions) mixin.userObject() : new ProjectOptions()).classLoader()) {
            thread.setContextClassLoader(loader);
            return line.getExecutionStrategy().execute(parsed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static CommandLine commands(OutputStream out) {
        CommandLine root = new CommandLine(new Main())
                .addSubcommand(new ExtractCommand())
                .addSubcommand(new CheckCommand())
                .addSubcommand(new ConvertCommand(out))
                .addSubcommand(new MigrateCommand());
        CommandSpec config = CommandSpec.forAnnotatedObject(new OptionsFile.Writer());
        config.usageMessage().description("Writes an options file from the given options of extract and check.");
        OptionsFile.options(root).forEach((key, option) -> {
            if (!key.equals("check.format")) {
                config.addOption(OptionSpec.builder(option.names())
                        .description(option.description())
                        .paramLabel(option.paramLabel())
                        .arity(option.arity().max() == 0 ? "0" : "1")
                        .type(option.arity().max() == 0 ? boolean.class : String[].class)
                        .build());
            }
        });
        CommandSpec template = CommandSpec.forAnnotatedObject(new OptionsFile.Writer());
        template.usageMessage().description("Writes an options file with every option as a comment.");
        return root.addSubcommand("config", config)
                .addSubcommand("config-template", template)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }
}
