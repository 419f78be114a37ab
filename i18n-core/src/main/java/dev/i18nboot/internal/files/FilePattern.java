package dev.i18nboot.internal.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.formats.FileFormats;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file name with places for a language and a category, such as {@code {language}/{category}.json}. */
final class FilePattern {

    static final String LANGUAGE = "{language}";
    static final String CATEGORY = "{category}";

    private static final Pattern TOKEN = Pattern.compile("\\{[^}]*}?|[^{]+");

    private final List<String> tokens;

    /** Null where any known extension will do. */
    private final @Nullable String extension;

    /** What a file's name says. The category is null if the pattern has no place for one. */
    record Match(Language language, @Nullable String category) {}

    /** Throws {@link IllegalArgumentException}, with the remedy, if no file could match. */
    FilePattern(String pattern, FileFormats formats) {
        int dot = pattern.lastIndexOf('.');
        boolean hasExtension = pattern.indexOf('}', dot) < 0 && formats.ofFile(pattern) != null;
        if (!hasExtension && dot > pattern.lastIndexOf('}') && dot > pattern.lastIndexOf('/')) {
            throw new InvalidValueException(
                    Excerpt.of(pattern.substring(dot)) + " is not a catalog format",
                    "Use one of: " + formats.allExtensions() + ". Name a format of your own in META-INF/services");
        }
        this.extension = hasExtension ? pattern.substring(dot + 1) : null;
        this.tokens = TOKEN.matcher(hasExtension ? pattern.substring(0, dot) : pattern)
                .results()
                .map(MatchResult::group)
                .toList();
        if (!tokens.contains(LANGUAGE) || tokens.stream().anyMatch(token -> token.startsWith("{") && !isPlace(token))) {
            throw new InvalidValueException(
                    Excerpt.of(pattern) + " is not a file pattern", "It must hold {language}, and may hold {category}");
        }
        if (pattern.startsWith("/") || ("/" + pattern.replace('\\', '/')).contains("/../")) {
            throw new InvalidValueException(
                    Excerpt.of(pattern) + " leads out of the base path", "Change the base path instead");
        }
    }

    /** Null if the file, which has a format's extension, does not fit. A name such as {@code my_app_de} splits where it gives a real language. */
    @Nullable
    Match match(String relativePath) {
        int dot = relativePath.lastIndexOf('.');
        String actual = relativePath.substring(dot + 1);
        boolean isTemplate = actual.equalsIgnoreCase("pot");
        if (extension == null ? isTemplate : !extension.equalsIgnoreCase(actual)) {
            return null;
        }
        List<Match> matches = new ArrayList<>();
        collect(relativePath.substring(0, dot), 0, new HashMap<>(), matches);
        return matches.stream()
                .min(Comparator.comparing((Match match) -> !match.language().isKnown())
                        .thenComparing(
                                match -> !match.language().withoutUnknownParts().equals(match.language())))
                .orElse(null);
    }

    private void collect(String rest, int index, Map<String, String> places, List<Match> matches) {
        if (index == tokens.size()) {
            Language language = Language.parse(requireNonNull(places.get(LANGUAGE)));
            if (rest.isEmpty() && language != null) {
                matches.add(new Match(language, places.get(CATEGORY)));
            }
            return;
        }
        String token = tokens.get(index);
        String fixed = isPlace(token) ? places.get(token) : token;
        if (fixed != null) {
            if (rest.startsWith(fixed)) {
                collect(rest.substring(fixed.length()), index + 1, places, matches);
            }
            return;
        }
        for (int end = index + 1 == tokens.size() ? Math.max(1, rest.length()) : 1; end <= rest.length(); end++) {
            places.put(token, rest.substring(0, end));
            collect(rest.substring(end), index + 1, places, matches);
            places.remove(token);
        }
    }

    /** The name for a new file. */
    String fileName(String language, String category, String defaultExtension) {
        return String.join("", tokens).replace(LANGUAGE, language).replace(CATEGORY, category)
                + '.'
                + requireNonNullElse(extension, defaultExtension);
    }

    private static boolean isPlace(String token) {
        return token.equals(LANGUAGE) || token.equals(CATEGORY);
    }
}
