package dev.i18nboot.internal.check;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares the tags of a translation with those of its source.
 *
 * @param isHtml whether the message is printed as HTML, or escaped; null if that is not known
 */
record TagChecks(TextFindings findings, @Nullable Boolean isHtml) {

    /** A word in angle brackets that nothing closes, such as {@code <none>}, is text. */
    private static final Pattern TAG =
            Pattern.compile("(?i)</([a-z0-9][\\w-]*+) ?>|<([a-z0-9][\\w-]*+)(?:\\s[^<>]*?)?/>|<(br|hr|img)\\b[^<>]*+>");

    private static final Pattern OPENING = Pattern.compile("<([A-Za-z0-9][\\w-]*+)(?:\\s[^<>]*+)?>");

    private static final Pattern FORMATTING =
            Pattern.compile("[biup]|br|em|strong|small|su[bp]|code|h\\d|[uo]l|li|nobr");
    private static final Set<String> CLOSES_ITSELF = Set.of("p", "li");

    void compare(String text, String source) {
        Set<String> has = tags(text);
        Set<String> needs = tags(source);
        Set<String> opened = names(OPENING, text);
        Set<String> openedInSource = names(OPENING, source);
        for (String tag : needs) {
            if (!has.contains(tag) && !(opened.contains(tag) && CLOSES_ITSELF.contains(tag))) {
                findings.add(
                        TextRule.TAG,
                        opened.contains(tag)
                                ? "The translation does not close the tag <" + tag + ">. Add </" + tag + ">."
                                : "The translation lost the tag <" + tag + ">. Put it at the matching words.");
            }
        }
        has.stream()
                .filter(tag -> !needs.contains(tag) && !openedInSource.contains(tag))
                .forEach(this::reportInvented);
    }

    private void reportInvented(String tag) {
        String problem = "The source has no tag <" + tag + ">";
        if (isHtml != null && !isHtml) {
            findings.add(TextRule.TAG, problem + ", and this one shows as text. Remove it.");
        } else if (isHtml != null) {
            if (!FORMATTING.matcher(tag).matches()) {
                findings.add(TextRule.TAG, problem + ", and the message is printed as HTML. Check that it is meant.");
            }
        } else {
            findings.add(TextRule.TAG, problem + ". Remove it, unless the message is printed as HTML.");
        }
    }

    private static Set<String> tags(String text) {
        return names(TAG, text);
    }

    /** HTML's own tags are the same in any case. */
    private static Set<String> names(Pattern tags, String text) {
        return tags.matcher(text)
                .results()
                .flatMap(tag -> IntStream.rangeClosed(1, tag.groupCount()).mapToObj(tag::group))
                .filter(Objects::nonNull)
                .map(name ->
                        name.matches("(?i)[abiup]|br|hr|em|strong|img|ul|ol|li") ? name.toLowerCase(Locale.ROOT) : name)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
