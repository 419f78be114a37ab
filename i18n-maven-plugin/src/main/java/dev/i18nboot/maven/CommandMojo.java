package dev.i18nboot.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Runs one command on the module. */
@SuppressWarnings("NullAway.Init") // Maven fills the fields
abstract class CommandMojo extends AbstractMojo {

    /** The application's folder. */
    @Parameter(defaultValue = "${project.basedir}")
    File project;

    /** Where the module's own catalog formats and stores are compiled to. */
    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File classes;

    /** The command's arguments, one to an element. */
    @Parameter
    List<String> arguments = new ArrayList<>();

    /** More arguments, separated by spaces. */
    @Parameter(property = "i18n.args")
    @Nullable
    String args;

    /** Skips the goal. */
    @Parameter(property = "i18n.skip")
    boolean skip;

    private final String command;

    CommandMojo(String command) {
        this.command = command;
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            return;
        }
        List<String> line = new ArrayList<>(List.of(command, "--project", project.toString()));
        if (!command.startsWith("config")) {
            line.addAll(List.of("--module-classes", classes.toString()));
        }
        line.addAll(arguments);
        Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(requireNonNullElse(args, ""))
                .results()
                .forEach(word -> line.add(requireNonNullElse(word.group(1), word.group())));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(out, err, line.toArray(String[]::new));
        out.toString(UTF_8)
                .lines()
                .forEach(text -> log(text, text.contains(": error ["), text.contains(": warning [")));
        if (status > 1) {
            throw new MojoExecutionException(err.toString(UTF_8).strip());
        }
        err.toString(UTF_8).lines().forEach(text -> log(text, false, !text.startsWith("Converted: ")));
        if (status == 1) {
            throw new MojoFailureException("i18n:" + command + " has findings; see above.");
        }
    }

    private void log(String text, boolean error, boolean warning) {
        if (error) {
            getLog().error(text);
        } else if (warning) {
            getLog().warn(text);
        } else {
            getLog().info(text);
        }
    }
}
