package dev.i18nboot.internal.check;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.text.RuleBasedNumberFormat;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.internal.language.IcuLocales;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.BrokenMessageException;
import dev.i18nboot.internal.message.MessageOutline;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.support.Limits;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that look at one text, and at the source text beside it. */
record MessageChecks(TextFindings findings, TextRules rules, Syntax syntax) {

    private static final Pattern BRANCHING = Pattern.compile(",\\s*+(?:plural|select)");
    private static final Pattern FOREIGN = Pattern.compile("\\{\\{\\s*[\\w.]+\\s*}}|\\{}");
    private static final Pattern NAME = Pattern.compile("\\{\\s*([\\p{L}\\p{N}_.-]+)\\s*[,}]");

    /** Rails has a key for each plural form, and one form may do without the count. */
    private static final Pattern PLURAL_KEY = Pattern.compile(".*\\.(zero|one|two|few|many|other)");

    /** @param source null if it is not known, or if this is it */
    void check(String text, @Nullable String source) {
        if (Limits.isTooLong(text)) {
            findings.add(
                    TextRule.SYNTAX,
                    "The message is longer than the limit of " + Limits.describe(Limits.MESSAGE_BYTES) + ". Split it.");
            return;
        }
        if (syntax == Syntax.SPRING) {
            new SpringChecks(this).check(text, source);
            return;
        }
        MessageOutline outline;
        try {
            outline = MessageOutline.of(text, syntax);
        } catch (BrokenMessageException e) {
            if (FOREIGN.matcher(text).find()
                    && FOREIGN.matcher(requireNonNullElse(source, text)).find()) {
                findings.add(
                        TextRule.FOREIGN_SYNTAX,
                        "This file has {{ name }} or {} placeholders, which ICU cannot read. Write {name}, or give the category a formatter of its own.");
            } else {
                findings.add(
                        TextRule.SYNTAX,
                        "The message is broken: " + e.getMessage()
                                + (BRANCHING.matcher(text).find()
                                        ? ". Balance its braces, and give each plural and select an \"other\" branch."
                                        : ". Write a placeholder as {name}, and a brace that is text as '{' or '}'."));
            }
            return;
        }
        MessageOutline original = source == null ? null : outlineOrNull(source);
        outline.uses().forEach(use -> checkUse(use, text, original));
        compare(text, outline, source, original);
    }

    /** The rules that are the same in every syntax. Returns the names that an apostrophe swallows. */
    Set<String> compare(
            String text, MessageOutline outline, @Nullable String source, @Nullable MessageOutline original) {
        Set<String> swallowed = swallowed(outline, original);
        if (source != null && original != null && !FOREIGN.matcher(source).find()) {
            compareNames(text, outline, original, swallowed);
            new ArgumentChecks(findings, outline, original).run();
            new TagChecks(findings, rules.isHtml()).compare(text, source);
        }
        return swallowed;
    }

    private @Nullable MessageOutline outlineOrNull(String text) {
        try {
            return MessageOutline.of(text, syntax);
        } catch (BrokenMessageException reportedWithTheSource) {
            return null;
        }
    }

    private static Stream<String> names(String quoted) {
        return NAME.matcher(quoted).results().map(name -> name.group(1));
    }

    private Set<String> swallowed(MessageOutline outline, @Nullable MessageOutline original) {
        Map<String, Boolean> swallowed = new TreeMap<>();
        for (String quoted : outline.quoted()) {
            boolean isElision = Character.isLetter(quoted.charAt(0));
            // One that is also shown may be quoted on purpose.
            names(quoted)
                    .filter(name ->
                            isElision || (original != null && original.names().contains(name)))
                    .forEach(name ->
                            swallowed.merge(name, isElision || !outline.names().contains(name), Boolean::logicalOr));
        }
        swallowed.forEach((name, isSurelyWrong) -> findings.add(
                TextRule.APOSTROPHE,
                isSurelyWrong ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                "An apostrophe quotes {" + name + "}, so its value is not shown. Write '' or ’ instead."));
        return swallowed.keySet();
    }

    private void compareNames(String text, MessageOutline outline, MessageOutline original, Set<String> swallowed) {
        Set<String> passed = Stream.concat(
                        rules.passed().stream(), original.quoted().stream().flatMap(MessageChecks::names))
                .collect(Collectors.toSet());
        boolean isOneForm = findings.message().pluralId() != null
                || PLURAL_KEY.matcher(findings.message().id()).matches();
        for (String name : outline.names()) {
            if (!original.names().contains(name) && !passed.contains(name) && !(isOneForm && name.matches("n|count"))) {
                // Rails passes more than its source texts use.
                findings.add(
                        TextRule.UNKNOWN_PLACEHOLDER,
                        text.contains("%{" + name + "}") ? Finding.Severity.WARNING : Finding.Severity.ERROR,
                        "The source has no {" + name + "}. "
                                + (original.names().isEmpty() ? "Remove it" : "Use one of " + original.names())
                                + (rules.mayPassOthers() ? ", unless the code passes it." : "."));
            }
        }
        original.uses().stream()
                .filter(MessageOutline.Use::shown)
                .map(MessageOutline.Use::name)
                .filter(name -> !outline.names().contains(name)
                        && !swallowed.contains(name)
                        && !(isOneForm && name.matches("n|count")))
                .forEach(name -> findings.add(
                        TextRule.DROPPED_PLACEHOLDER, "The translation drops {" + name + "}. Put it back."));
    }

    private void checkUse(MessageOutline.Use use, String text, @Nullable MessageOutline original) {
        Language language = rules.language();
        if (use.type().equals("plural") || use.type().equals("selectordinal")) {
            new PluralChecks(findings, language).check(use, text, original);
        } else if (use.type().equals("spellout") && !use.style().isEmpty()) {
            List<String> known = List.of(new RuleBasedNumberFormat(
                            IcuLocales.forFormatting(language.toLocale()), RuleBasedNumberFormat.SPELLOUT)
                    .getRuleSetNames());
            if (!known.contains(use.style())) {
                findings.add(
                        TextRule.SPELLOUT_RULE_SET,
                        language + " has no rule set " + use.style() + ", so the default is used. Use one of " + known
                                + ".");
            }
        } else if (use.type().equals("number") && use.style().equalsIgnoreCase("currency") && !rules.hasCurrency()) {
            findings.add(
                    TextRule.CURRENCY,
                    "The visitor's region picks the currency of {" + use.name()
                            + "}. Set i18n.currency, or write ::currency/EUR.");
        }
    }
}
