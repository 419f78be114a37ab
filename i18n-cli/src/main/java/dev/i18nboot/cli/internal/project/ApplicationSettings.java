package dev.i18nboot.cli.internal.project;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.internal.support.Excerpt;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** An application's {@code application.properties} and {@code .yml}, as far as the tools need Boot's rules. */
public final class ApplicationSettings {

    private static final int MAX_ROUNDS = 64;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^${}:]*)(?::([^${}]*))?}");

    /** The one that wins first. */
    private final List<List<Setting>> layers = new ArrayList<>();

    private final Path resources;

    ApplicationSettings(Path resources, List<String> profiles, Map<String, String> overrides) {
        this.resources = resources;
        layers.add(overrides.entrySet().stream()
                .map(setting -> new Setting(setting.getKey(), setting.getValue()))
                .toList());
        List<String> names = new ArrayList<>(List.of("application"));
        profiles.forEach(profile -> names.add(0, "application-" + profile));
        for (String name : names) {
            for (Path folder : List.of(resources.resolve("config"), resources)) {
                Stream.of(".properties", ".yml", ".yaml")
                        .map(extension -> folder.resolve(name + extension))
                        .filter(Files::isRegularFile)
                        .forEach(file -> add(file, profiles));
            }
        }
    }

    private void add(Path file, List<String> profiles) {
        int first = layers.size();
        for (List<Setting> document : documents(file)) {
            if (document.stream()
                    .filter(setting -> setting.name().startsWith("spring.config.activate."))
                    .allMatch(setting -> profiles.contains(setting.value()))) {
                layers.add(first, List.copyOf(Setting.joinLists(document)));
            }
        }
    }

    private static List<List<Setting>> documents(Path file) {
        return file.toString().endsWith(".properties") ? properties(file) : yaml(file);
    }

    /** Each place where any profile gives a setting another value than it has now. A file that cannot be read is passed over. */
    public List<Setting> otherValues(String name, String byDefault) {
        Setting now = raw(name);
        String value = (now == null ? byDefault : now.value()).replace(" ", "");
        List<Setting> others = new ArrayList<>();
        for (Path folder : List.of(resources.resolve("config"), resources)) {
            String[] files =
                    folder.toFile().list((parent, file) -> file.matches("application(?:-.+)?\\.(?:properties|ya?ml)"));
            for (String file :
                    Stream.of(requireNonNullElse(files, new String[0])).sorted().toList()) {
                try {
                    documents(folder.resolve(file)).stream()
                            .flatMap(document -> Setting.joinLists(document).stream())
                            .filter(setting -> isNamed(setting, name)
                                    && !setting.value().replace(" ", "").equals(value))
                            .forEach(others::add);
                } catch (CatalogException ofAProfileNotInUse) {
                    // Boot, too, reads it only under its profile
                }
            }
        }
        return others;
    }

    private static boolean isNamed(Setting setting, String name) {
        return setting.name().replaceAll("[-_]", "").equalsIgnoreCase(name.replaceAll("[-_]", ""));
    }

    private static List<List<Setting>> properties(Path file) {
        List<List<Setting>> documents = new ArrayList<>(List.of(new ArrayList<>()));
        for (Entry entry : LocalFiles.read(file, FileFormat.PROPERTIES, null).entries()) {
            if (entry.notes().contains("---")) {
                documents.add(new ArrayList<>());
            }
            documents
                    .get(documents.size() - 1)
                    .add(new Setting(entry.key(), entry.text(), file + ", line " + entry.line()));
        }

        return documents;
    }

    private static List<List<Setting>> yaml(Path file) {
        List<List<Setting>> documents = new ArrayList<>();
        try {
            // Maven fills in @name@ before Boot reads the file.
            String text = LocalFiles.text(file).replaceAll("(?m)(?<=: )@([\\w.-]+)@", "$1");
            for (Node root : new Yaml().composeAll(new StringReader(text))) {
                documents.add(new ArrayList<>());
                flatten("", root, file, documents.get(documents.size() - 1));
            }
        } catch (YAMLException e) {
            throw new CatalogException(
                    file.toString(),
                    e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
                            ? marked.getProblemMark().getLine() + 1
                            : 0,
                    "this is not valid YAML: " + Excerpt.ofCause(e),
                    "Correct it",
                    e);
        }
        return documents;
    }

    private static void flatten(String name, Node node, Path file, List<Setting> settings) {
        if (node instanceof ScalarNode scalar) {
            settings.add(new Setting(
                    name,
                    scalar.getValue(),
                    file + ", line " + (node.getStartMark().getLine() + 1)));
        } else if (node instanceof SequenceNode list && name.length() < 1000) {
            IntStream.range(0, list.getValue().size())
                    .forEach(i -> flatten(name + "[" + i + "]", list.getValue().get(i), file, settings));
        } else if (node instanceof MappingNode map && name.length() < 1000) {
            for (NodeTuple pair : map.getValue()) {
                String key = pair.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
                flatten(
                        key.equals("<<") ? name : name.isEmpty() || key.startsWith("[") ? name + key : name + "." + key,
                        pair.getValueNode(),
                        file,
                        settings);
            }
        }
    }

    /** A setting with its placeholders filled in, or null if it is absent or empty. */
    public @Nullable Setting get(String name) {
        Setting setting = raw(name);
        return setting == null || setting.value().isBlank() ? null : resolve(setting);
    }

    public String get(String name, String otherwise) {
        Setting setting = get(name);
        return setting == null ? otherwise : setting.value();
    }

    /** Whether the command line has this setting. */
    public boolean isOverridden(String name) {
        Setting setting = raw(name);
        return setting != null && layers.get(0).contains(setting);
    }

    /** The settings of the command line that start so, as {@code name=value}. */
    public List<String> overridden(String start) {
        return layers.get(0).stream()
                .filter(setting -> setting.name().startsWith(start))
                .map(setting -> setting.name() + "=" + setting.value())
                .toList();
    }

    /** A setting that is true or false. */
    public boolean is(String name, boolean otherwise) {
        Setting setting = get(name);
        return setting == null ? otherwise : setting.asBoolean();
    }

    /** Whether the application's files, and not the command line, have a setting that starts so. */
    boolean hasOwn(String start) {
        return layers.stream()
                .skip(1)
                .flatMap(List::stream)
                .anyMatch(setting -> setting.name().startsWith(start));
    }

    List<SourceSettings> translations() {
        return SourceSettings.parse(layers.stream()
                .map(layer -> layer.stream()
                        .filter(setting -> SourceSettings.covers(setting.name()))
                        .map(this::resolve)
                        .toList())
                .toList());
    }

    private @Nullable Setting raw(String name) {
        return layers.stream()
                .flatMap(List::stream)
                .filter(setting -> isNamed(setting, name))
                .findFirst()
                .orElse(null);
    }

    private Setting resolve(Setting setting) {
        String value = setting.value();
        for (int round = 0; round < MAX_ROUNDS && PLACEHOLDER.matcher(value).find(); round++) {
            value = PLACEHOLDER
                    .matcher(value)
                    .replaceAll(found -> Matcher.quoteReplacement(lookUp(found.group(1), found.group(2), setting)));
        }
        return new Setting(setting.name(), value, setting.origin());
    }

    private String lookUp(String name, @Nullable String otherwise, Setting user) {
        Setting own = raw(name);
        return Stream.of(
                        System.getProperty(name),
                        System.getenv(name),
                        System.getenv(name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_")),
                        own == null ? null : own.value(),
                        otherwise)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> user.invalid(
                        "${" + name + "} has no value",
                        "Set that environment variable, or pass --set " + name + "=..."));
    }
}
