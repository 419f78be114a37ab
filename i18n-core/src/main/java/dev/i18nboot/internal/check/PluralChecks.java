package dev.i18nboot.internal.check;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.PluralRules;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.formats.gettext.CldrPluralForms;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.MessageOutline;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules for plurals in one language. They look at whole numbers up to 200. */
record PluralChecks(TextFindings findings, Language language) {

    private static final int LAST = 200;
    private static final Pattern COUNTED_WORD = Pattern.compile("#\\s*\\p{L}");
    private static final Pattern COUNT = Pattern.compile("\\{\\s*(?:n|count|0)\\s*[,}]|%[\\d$]*[di]");

    /** The source is null if it is not known, or if this is it. */
    void check(MessageOutline.Use plural, String text, @Nullable MessageOutline source) {
        PluralRules rules = language.pluralRules(plural.type().equals("selectordinal"));
        Map<String, List<Integer>> served = IntStream.rangeClosed(
                        plural.offset() == 0 ? 0 : (int) plural.offset() + 1, LAST)
                .filter(n -> !plural.selectors().contains("=" + n))
                .boxed()
                .collect(Collectors.groupingBy(n -> rules.select(n - plural.offset())));
        checkForms(plural, text, rules, served);
        checkNumbers(plural, source, served);
    }

    private void checkForms(
            MessageOutline.Use plural, String text, PluralRules rules, Map<String, List<Integer>> served) {
        Predicate<String> isNeeded =
                keyword -> served.getOrDefault(keyword, List.of()).stream().anyMatch(n -> n > 0);
        List<String> missing = CldrPluralForms.keywords(rules).stream()
                .filter(keyword -> isNeeded.test(keyword) && !plural.selectors().contains(keyword))
                .toList();
        // "Files: #" needs no forms. And where no whole number is "other", that branch may stand in for the last form.
        boolean neutral = plural.selectors().equals(List.of("other"))
                && !COUNTED_WORD.matcher(text).find();
        boolean standsIn = missing.equals(List.of("many")) && !isNeeded.test("other");
        if (!missing.isEmpty() && !neutral) {
            findings.add(
                    TextRule.PLURAL_FORM,
                    standsIn ? Finding.Severity.INFO : Finding.Severity.WARNING,
                    "{" + plural.name() + "} lacks " + missing + ", which " + language
                            + " needs. Add a branch for each.");
        }
    }

    /** A message that never shows its number, as in "Files", is meant so. */
    private void checkNumbers(
            MessageOutline.Use plural, @Nullable MessageOutline source, Map<String, List<Integer>> served) {
        boolean sourceShows = source != null
                && source.uses().stream()
                        .anyMatch(use -> use.name().equals(plural.name())
                                && !use.silent().contains("other")
                                && !use.type().equals("select"));
        if (sourceShows || !plural.silent().contains("other")) {
            plural.silent()
                    .forEach(keyword -> reportIfSeveral(
                            "The form \"" + keyword + "\" of {" + plural.name() + "}",
                            served.getOrDefault(keyword, List.of()),
                            "#"));
        }
    }

    /** For an entry with gettext's plural forms. */
    void check(Message message) {
        Map<Integer, List<Integer>> served = IntStream.rangeClosed(0, LAST)
                .boxed()
                .collect(Collectors.groupingBy(
                        n -> message.text(n) == null ? -1 : (int) message.formIndex(n),
                        TreeMap::new,
                        Collectors.toList()));
        Matcher count = COUNT.matcher(requireNonNull(message.pluralId()));
        boolean sourceShows = count.find();
        served.forEach((index, numbers) -> {
            if (index < 0) {
                findings.add(
                        TextRule.PLURAL_FORM,
                        "There is no form for " + numbers.get(0) + ". Fill in msgstr["
                                + message.formIndex(numbers.get(0)) + "].");
            } else if (sourceShows && !COUNT.matcher(message.forms().get(index)).find()) {
                reportIfSeveral("msgstr[" + index + "]", numbers, count.group().replace(',', '}'));
            }
        });
    }

    private void reportIfSeveral(String form, List<Integer> numbers, String placeholder) {
        if (numbers.size() > 1) {
            // Many messages are never shown for zero.
            findings.add(
                    TextRule.PLURAL_NUMBER,
                    numbers.equals(List.of(0, 1)) ? Finding.Severity.INFO : Finding.Severity.WARNING,
                    form + " serves "
                            + numbers.stream().limit(3).map(String::valueOf).collect(Collectors.joining(", "))
                            + (numbers.size() > 3 ? " and more" : "") + ", but does not show the number. Put "
                            + placeholder + " in it.");
        }
    }
}
