package dev.i18nboot.cli.internal.convert;

import dev.i18nboot.internal.language.Language;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells Spring's bundles from other files by their names, such as {@code messages_de}. A stem is a path without its extension. */
final class BundleNames {
    private static final Pattern SETTINGS = Pattern.compile(
            "(?:.*/)?(?:(?:application|bootstrap)(?:-[^/]*)?\\.(?:properties|ya?ml)|(?:git|build-info|gradle|pom|logging|log4j2?|junit-platform|i18n-tools)\\.properties)");

    private BundleNames() {}

    /** Whether it is a well-known file of settings. A catalog of the category {@code application} lies in a language's folder. */
    static boolean holdsSettings(String name) {
        return SETTINGS.matcher(name).matches() && languageInPath(name.substring(0, name.lastIndexOf('/') + 1)) == null;
    }

    /** The innermost folder or dotted part that is a language, or null. */
    static @Nullable Language languageInPath(String stem) {
        return Stream.of(stem.split("[/.]", -1))
                .map(Language::parse)
                .filter(found -> found != null && found.isKnown())
                .reduce((outer, inner) -> inner)
                .orElse(null);
    }

    /** Whether the file's name, and not its folder, says its language. */
    static boolean isBundle(String name) {
        String stem = name.replaceFirst("\\.\\w+$", "");
        return name.toLowerCase(Locale.ROOT).endsWith(".properties")
                && (languageInPath(stem) == null || language(stem) != null);
    }

    /** The language in a bundle's name, or null for a base bundle. */
    static @Nullable Language language(String stem) {
        int split = languageStart(stem);
        return split < 0 ? null : Language.parse(stem.substring(split + 1));
    }

    static String basename(String stem) {
        return languageStart(stem) < 0 ? stem : stem.substring(0, languageStart(stem));
    }

    private static int languageStart(String stem) {
        return IntStream.range(stem.lastIndexOf('/') + 1, stem.length())
                .filter(i -> stem.charAt(i) == '_'
                        && Optional.ofNullable(Language.parse(stem.substring(i + 1)))
                                .filter(Language::isKnown)
                                .isPresent())
                .findFirst()
                .orElse(-1);
    }
}
