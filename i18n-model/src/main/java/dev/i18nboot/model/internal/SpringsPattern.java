package dev.i18nboot.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Writes the {@code java.text.MessageFormat} pattern for a message that Spring will format, as it does any that holds <code>{0}</code>.
 * What a visitor typed or a translator wrote is quoted in it.
 */
final class SpringsPattern {

    /** @param fromTemplate false for a value or a catalog's text, whose only placeholders are {@linkplain SpringsNumbers stand-ins} */
    record Part(String text, boolean fromTemplate) {}

    private static final Pattern NUMBERED = Pattern.compile("\\{(\\d\\d?)}");

    private SpringsPattern() {}

    /** Null if neither the template nor a catalog's text asks for Spring's name of the field. */
    static @Nullable String of(List<Part> parts) {
        if (parts.stream()
                .anyMatch(part -> part.fromTemplate && part.text.contains(FinishedTexts.SPRINGS_PLACEHOLDER))) {
            return withinTemplate(parts);
        }
        // The template need not be a valid pattern, and a translator's {0} must not make it count as one.
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            text.append(
                    part.fromTemplate
                            ? NUMBERED.matcher(part.text.replace("''", "'"))
                                    .replaceAll(found -> SpringsNumbers.standIn(Integer.parseInt(found.group(1))))
                            : part.text);
        }
        return SpringsNumbers.areIn(text.toString()) ? of(text.toString(), false) : null;
    }

    private static String withinTemplate(List<Part> parts) {
        StringBuilder pattern = new StringBuilder();
        List<String> values = new ArrayList<>();
        boolean inQuotes = false;
        for (Part part : parts) {
            if (!part.fromTemplate) {
                values.add(part.text);
            } else if (!part.text.isEmpty()) {
                pattern.append(of(String.join("", values), inQuotes)).append(part.text);
                values.clear();
                inQuotes ^= StringUtils.countOccurrencesOf(part.text, "'") % 2 == 1;
            }
        }
        return pattern + of(String.join("", values), inQuotes);
    }

    private static String of(String text, boolean inQuotes) {
        StringBuilder pattern = new StringBuilder();
        Matcher standIn = SpringsNumbers.STAND_IN.matcher(text);
        int end = 0;
        while (standIn.find()) {
            pattern.append(quoted(text.substring(end, standIn.start()), inQuotes))
                    .append('{')
                    .append(standIn.group(1).length())
                    .append('}');
            end = standIn.end();
        }
        return pattern + quoted(text.substring(end), inQuotes);
    }

    /** One quoted run from the first brace to the last, since two runs side by side would read as an apostrophe. */
    private static String quoted(String text, boolean inQuotes) {
        String doubled = text.replace("'", "''");
        return inQuotes ? doubled : doubled.replaceFirst("(?s)\\{(?:.*\\{)?", "'$0'");
    }
}
