package dev.i18nboot.cli.internal.found;

import dev.i18nboot.internal.names.MessageIds;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the annotations on a class and its attributes say, in Java and Kotlin alike. */
public final class Attributes {

    /** An instance field, or a component of a record. */
    public record Attribute(String name, int line, boolean hasLabel) {}

    private static final Pattern NAMESAKE =
            Pattern.compile("(?m)(?:^import\\s++|@)(?!dev\\.i18nboot\\.)[\\w.]+\\.(Label|Scenario)\\b(?! as )");

    private Attributes() {}

    /** The names of the starter's annotations that mean another library's in this source. */
    static Set<String> namesakesIn(String source) {
        return NAMESAKE.matcher(source).results().map(each -> each.group(1)).collect(Collectors.toSet());
    }

    /** In a form class, an attribute without {@code @Label} has the label that is made from its name. */
    public static void add(String type, boolean hasScenario, List<Attribute> attributes, FileFindings found) {
        found.fields.put(type, attributes.stream().map(Attribute::name).toList());
        if ((hasScenario && !found.namesakes.contains("Scenario"))
                || (attributes.stream().anyMatch(Attribute::hasLabel) && !found.namesakes.contains("Label"))) {
            attributes.stream()
                    .filter(attribute -> !attribute.hasLabel)
                    .forEach(attribute -> found.calls.add(
                            Call.ofCode(attribute.line, Text.of(MessageIds.ofAttribute(attribute.name)), Set.of())));
        }
    }

    /** Takes the value of one member of an annotation. */
    public static void addMember(String annotation, String member, int line, Text value, FileFindings found) {
        if (annotation.equals("Label") && member.equals("value") && !found.namesakes.contains("Label")) {
            found.calls.add(Call.ofCode(line, value, Set.of()));
        } else if (member.equals("message")) {
            found.calls.add(Call.ofConstraint(line, value, true));
        }
    }
}
