package dev.i18nboot.cli.internal.source;

import dev.i18nboot.internal.support.QualifiedId;
import dev.i18nboot.internal.support.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Strings in the sources that may reach a translator in ways that cannot be followed, such as through a list, an
 * annotation or Spring's error codes. They add no id, but they keep one from being called unused.
 */
final class Mentions {

    /** Spring makes these codes itself: {@code Size.user.name}, {@code NotBlank}, {@code typeMismatch.int}. */
    private static final Pattern SPRINGS = Pattern.compile(
            "(typeMismatch|required|methodInvocation|problemDetail|(jakarta|org\\.hibernate)\\.valid\\w+)(\\..+)?"
                    + "|(Not(Null|Blank|Empty)|Null|Assert(True|False)|(Decimal)?(Min|Max)|(Negative|Positive)(OrZero)?|Digits|(Past|Future)(OrPresent)?|Pattern|Email|Size|Length|Range|URL)(\\.[\\w.\\[\\]]+)?");

    private static final Pattern FORMAT = Pattern.compile("(?=.*\\w\\w)(?=.*[._])[\\w.-]*+(%[sd][\\w.-]*+)++");

    private final Set<String> texts = new HashSet<>();
    private final Map<String, Pattern> formats = new HashMap<>();

    void add(String text) {
        QualifiedId qualified = QualifiedId.parse(text);
        String id = qualified == null ? text : qualified.id();
        texts.add(id);
        if (id.matches("[a-z]\\w{0,60}")) {
            texts.add(Words.of(id)); // an attribute's name, whose label is made from it
        } else if (id.contains("%") && FORMAT.matcher(id).matches()) {
            formats.computeIfAbsent(id, format -> SourceScope.wildcards(format.replaceAll("%[sd]", "*"), "*"));
        }
    }

    boolean cover(String key) {
        return texts.contains(key)
                || SPRINGS.matcher(key).matches()
                || formats.values().stream()
                        .anyMatch(format -> format.matcher(key).matches());
    }
}
