package dev.i18nboot.internal.check;

import dev.i18nboot.internal.message.MessageOutline;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares how a translation and its source use an argument that both have. */
record ArgumentChecks(TextFindings findings, MessageOutline translation, MessageOutline source) {

    /** A language may tell apart genders that the source does not. */
    private static final Set<String> GENDERS = Set.of("male", "female", "neuter", "neutral", "masculine", "feminine");

    private static final Pattern UNIT = Pattern.compile("currency|percent|¤|%");

    void run() {
        for (String name : translation.names()) {
            if (source.names().contains(name)) {
                compareTypes(name);
                compareSelectKeys(name);
            }
        }
    }

    private static List<MessageOutline.Use> uses(MessageOutline outline, String name) {
        return outline.uses().stream().filter(use -> use.name().equals(name)).toList();
    }

    /** What the value must be for this use; empty for a bare one, which takes any. */
    private static String kind(MessageOutline.Use use) {
        return switch (use.type()) {
            case "" -> "";
            case "select" -> "a select";
            // With a pattern or a skeleton, either type can show any field.
            case "date", "time" ->
                use.style().matches("(?i)|short|medium|long|full") ? "a " + use.type() : "a date or time";
            case "number" ->
                UNIT.matcher(use.style())
                        .results()
                        .findFirst()
                        .map(unit -> unit.group().matches("percent|%") ? "a percentage" : "an amount of money")
                        .orElse("a number");
            default -> "a number";
        };
    }

    private static Set<String> kinds(MessageOutline outline, String name) {
        return uses(outline, name).stream()
                .map(ArgumentChecks::kind)
                .filter(kind -> !kind.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean agree(String one, String other) {
        return one.equals(other)
                || Stream.of("date", "time").anyMatch(word -> one.contains(word) && other.contains(word));
    }

    private void compareTypes(String name) {
        Set<String> needs = kinds(source, name);
        Set<String> has = kinds(translation, name);
        // A bare placeholder shows a plain number or a select's value well enough.
        boolean changed = has.isEmpty()
                ? !needs.isEmpty()
                        && uses(source, name).stream()
                                .noneMatch(use -> kind(use).matches("|a number|a select"))
                : !needs.isEmpty()
                        && has.stream().noneMatch(kind -> needs.stream().anyMatch(needed -> agree(kind, needed)));
        if (changed) {
            findings.add(
                    TextRule.ARGUMENT_TYPE,
                    "{" + name + "} is " + String.join(" and ", needs) + " in the source, but "
                            + (has.isEmpty() ? "has no type" : String.join(" and ", has))
                            + " here. Copy its type from the source.");
        }
    }

    private static Set<String> selectKeys(MessageOutline outline, String name) {
        return uses(outline, name).stream()
                .filter(use -> use.type().equals("select"))
                .flatMap(use -> use.selectors().stream())
                .filter(key -> !key.equals("other"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void compareSelectKeys(String name) {
        Set<String> lost = selectKeys(source, name);
        Set<String> invented = selectKeys(translation, name);
        invented.removeAll(lost);
        lost.removeAll(selectKeys(translation, name));
        if (!invented.isEmpty()
                && !lost.isEmpty()
                && !(GENDERS.containsAll(invented) && GENDERS.containsAll(lost) && invented.size() == 1)) {
            findings.add(
                    TextRule.SELECT_KEY,
                    "{" + name + "} selects by " + invented + " where the source has " + lost
                            + ". Keys are not translated: copy them from the source.");
        }
    }
}
