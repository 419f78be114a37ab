package dev.i18nboot.cli.internal.bundles;

import dev.i18nboot.cli.internal.build.TextFile;
import dev.i18nboot.cli.internal.project.BundleFiles;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.proof.Survey;
import dev.i18nboot.internal.settings.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the settings do not say of an application's bundles, and the tools therefore cannot vouch for. */
public final class Blindspots {
    private static final Pattern OWN_SOURCE = Pattern.compile(
            "@Bean\\b[^;{}=]{0,200}?\\smessageSource\\s*+\\(|@(?:Bean|Component|Service)\\([^()]{0,80}\"messageSource\"");

    private Blindspots() {}

    /** A sentence for each. */
    public static List<String> of(ProjectBundles bundles, Survey survey) {
        Project project = bundles.project();
        List<String> lines = new ArrayList<>();
        String own = ownSource(project, survey);
        if (own != null) {
            lines.add(
                    own
                            + " declares a messageSource bean. Its base names, encoding and other settings are not read: if they are not those of spring.messages.*, pass them with --set.");
        }
        ofOtherProfiles(project)
                .forEach(other -> lines.add(
                        "Another profile has the base names " + other.value() + " (" + project.shown(other.origin())
                                + "). This run took " + String.join(",", project.basenames()) + "."));
        Set<Path> named = survey.workspace().catalogFiles();
        Set<String> unnamed = survey.workspace().allBundles(project).stream()
                .filter(file -> !named.contains(file)
                        && !file.toString().replace('\\', '/').contains("/templates/")
                        && bundles.files().stream()
                                .noneMatch(known -> known.location().equals(file.toString())))
                .map(file -> project.shown(file)
                        .replaceFirst("^.*?src/main/resources/", "")
                        .replaceFirst("(?:_[a-z]{2,3}(?:_[A-Z]\\w+)*)?\\.properties$", ""))
                .filter(name -> !name.matches("(?:.*/)?(?:application|bootstrap)"))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!unnamed.isEmpty()) {
            lines.add("Bundles that no setting names are passed over: " + String.join(", ", unnamed)
                    + ". To take one, pass --set spring.messages.basename="
                    + unnamed.iterator().next() + ".");
        }
        if (project.settings().get(BundleFiles.BASENAME) != null
                && !bundles.elsewhere().isEmpty()) {
            lines.add("Base names without a file in the build: " + String.join(", ", bundles.elsewhere()) + ".");
        }
        return lines;
    }

    /** Whether the application has a {@code messageSource} of its own, and no setting says how that reads its files. */
    public static boolean hidesEncoding(Project project, Survey survey) {
        return ProjectBundles.configuredEncoding(project) == null && ownSource(project, survey) != null;
    }

    /** The other values of {@code spring.messages.basename}. */
    public static List<Setting> ofOtherProfiles(Project project) {
        return project.settings().otherValues(BundleFiles.BASENAME, "messages");
    }

    /** The file that declares the application's own {@code messageSource}, or null. */
    private static @Nullable String ownSource(Project project, Survey survey) {
        return survey.sources().files().stream()
                .filter(file -> file.module() == null || survey.workspace().mayReach(file.module(), project))
                .filter(file ->
                        file.found().annotations.stream().anyMatch(name -> name.matches("Bean|Component|Service")))
                .filter(file ->
                        OWN_SOURCE.matcher(TextFile.orEmpty(file.path())).find())
                .map(file -> project.shown(file.path()))
                .findFirst()
                .orElse(null);
    }
}
