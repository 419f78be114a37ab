package dev.i18nboot.model.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** In a catalog's text, a name that is no parameter means what the interpolator makes of it: another message, or a placeholder of its own. */
final class OtherNames {

    private static final Pattern NAME = Pattern.compile("\\{(?!\\d+})([\\p{L}\\w.-]+)}");

    /** A character that Unicode keeps free for such use. It parts a name's meaning from what an interpolator adds to every message. */
    private static final String EDGE = "\uFDD4";

    private OtherNames() {}

    /** The meanings, as further parameters. */
    static Map<String, Object> in(List<String> texts, Set<String> parameters, UnaryOperator<String> interpolator) {
        Map<String, Object> meanings = new HashMap<>();
        texts.stream()
                .flatMap(text -> NAME.matcher(text).results())
                .map(found -> found.group(1))
                .distinct()
                .filter(name -> !parameters.contains(name))
                .forEach(name -> {
                    String meaning = meaningOf(name, interpolator);
                    if (meaning != null) {
                        meanings.put(name, meaning);
                    }
                });
        return meanings;
    }

    private static @Nullable String meaningOf(String name, UnaryOperator<String> interpolator) {
        String placeholder = "{" + name + "}";
        try {
            String[] parts = interpolator.apply(EDGE + placeholder + EDGE).split(EDGE, -1);
            return parts.length != 3 || parts[1].equalsIgnoreCase(placeholder) || parts[1].equals(name)
                    ? null
                    : parts[1];
        } catch (RuntimeException refusedATranslatorsWord) {
            return null;
        }
    }
}
