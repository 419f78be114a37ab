package dev.i18nboot.cli;

import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.internal.support.InvalidValueException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that find an application and its settings. */
final class ProjectOptions {

    @Option(
            names = "--project",
            paramLabel = "DIR",
            description = "The application's folder, or the top of a build. Default: this one.")
    Path root = Path.of("");

    @Option(
            names = "--profile",
            split = ",",
            paramLabel = "NAME",
            description = "Spring profiles whose settings apply.")
    List<String> profiles = new ArrayList<>();

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Overrides one of the application's settings.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--driver",
            paramLabel = "JAR",
            description = "A JDBC driver. Those of H2 and PostgreSQL are built in.")
    List<Path> drivers = new ArrayList<>();

    @Option(
            names = "--class-path",
            split = ",",
            paramLabel = "PATH",
            description = "Folders and jars with catalog formats or stores of your own.")
    List<Path> classPath = new ArrayList<>();

    /** The Maven plugin's, which adds to a class path from the options file. */
    @Option(names = "--module-classes", hidden = true)
    List<Path> moduleClasses = new ArrayList<>();

    /** The tools' own classes, and those of the class path. */
    URLClassLoader classLoader() throws MalformedURLException {
        List<URL> urls = new ArrayList<>();
        for (Path path : classPath) {
            if (!Files.exists(root.resolve(path))) {
                throw new InvalidValueException(
                        "The class path has " + root.resolve(path) + ", which does not exist",
                        "Compile the project, or correct --class-path");
            }
            urls.add(root.resolve(path).toUri().toURL());
        }
        for (Path path : moduleClasses) {
            urls.add(path.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ProjectOptions.class.getClassLoader());
    }

    Path folder() {
        return root.toAbsolutePath().normalize();
    }

    Project open(@Nullable Path basePath) {
        return new Project(root.toAbsolutePath(), folder(), profiles, settings, drivers, basePath);
    }

    /** Settings from the command line apply to the modules inside the project. */
    Project openModule(Path module) {
        return new Project(
                module, folder(), profiles, module.startsWith(folder()) ? settings : Map.of(), drivers, null);
    }
}
