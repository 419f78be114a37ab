package dev.i18nboot.internal.check;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.catalog.Finding;
import dev.i18nboot.internal.message.BrokenMessageException;
import dev.i18nboot.internal.message.MessageOutline;
import dev.i18nboot.internal.message.SpringPattern;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.names.Arguments;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rules for a text in the syntax of Spring's bundles. It is a pattern only when it gets arguments, so its calls decide
 * what is right. Where they are not known, a numbered placeholder in it or in its source does.
 */
record SpringChecks(MessageChecks shared) {
    /** Bean Validation fills these in before Spring reads the text. */
    private static final Pattern OF_CONSTRAINT = Pattern.compile("\\$\\{(?:[^{}]|\\{[^{}]*+})*+}|\\{\\p{L}[\\w.-]*+}");

    void check(String text, @Nullable String source) {
        TextRules rules = shared.rules();
        boolean getsSome = rules.passed().stream().anyMatch(name -> Arguments.position(name) >= 0);
        boolean getsNone = rules.passed().isEmpty() && !rules.mayPassOthers();
        boolean hasPlaceholders =
                SpringPattern.hasPlaceholder(text) || (source != null && SpringPattern.hasPlaceholder(source));
        if (getsSome || (hasPlaceholders && !getsNone)) {
            boolean ofConstraint = rules.passed().stream().anyMatch(name -> Arguments.position(name) < 0)
                    || (!getsSome
                            && OF_CONSTRAINT
                                    .matcher(requireNonNullElse(source, text))
                                    .find());
            asPattern(ofConstraint ? masked(text) : text, ofConstraint && source != null ? masked(source) : source);
            return;
        }
        shared.compare(text, asWritten(text, getsNone), source, source == null ? null : asWritten(source, getsNone));
        // With a placeholder, whoever asks for it without arguments formats it later.
        if (!hasPlaceholders && text.replace("=''", "").contains("''")) {
            shared.findings()
                    .add(
                            TextRule.APOSTROPHE,
                            Finding.Severity.WARNING,
                            getsNone
                                    ? "The text gets no arguments, so both apostrophes of '' are shown. Write one."
                                    : "Unless the text gets arguments, both apostrophes of '' are shown. Write ’, which is right either way.");
        }
    }

    /** In a text that is known to get nothing, a word in braces is only a word. */
    private static MessageOutline asWritten(String text, boolean getsNone) {
        return new MessageOutline(
                MessageOutline.of(text, Syntax.SIMPLE).uses().stream()
                        .filter(use -> !getsNone || Arguments.position(use.name()) >= 0)
                        .toList(),
                List.of());
    }

    private static String masked(String text) {
        return OF_CONSTRAINT.matcher(text).replaceAll("_");
    }

    private void asPattern(String text, @Nullable String source) {
        TextFindings findings = shared.findings();
        MessageOutline outline;
        try {
            outline = MessageOutline.of(SpringPattern.of(text));
        } catch (BrokenMessageException e) {
            findings.add(
                    TextRule.SYNTAX,
                    "The message is broken for a call with arguments: " + e.getMessage()
                            + ". Write a placeholder as {0}, an apostrophe as '', and a brace that is text as '{' or '}'.");
            return;
        }
        Set<String> swallowed = shared.compare(text, outline, source, source == null ? null : outlineOrNull(source));
        if (swallowed.isEmpty()) {
            checkQuotes(text, outline);
        }
        outline.uses().stream()
                .filter(use -> use.type().equals("number") && use.style().equalsIgnoreCase("currency"))
                .forEach(use -> findings.add(
                        TextRule.CURRENCY,
                        "The visitor's region picks the currency of {" + use.name()
                                + "}. Write the currency's sign beside {" + use.name() + ",number,#,##0.00}."));
    }

    private void checkQuotes(String text, MessageOutline outline) {
        String hidden = shared.rules().passed().stream()
                .filter(name -> !outline.names().contains(name)
                        && outline.quoted().stream().anyMatch(part -> part.contains("{" + name + "}")))
                .sorted()
                .findFirst()
                .orElse(null);
        if (hidden != null) {
            shared.findings()
                    .add(
                            TextRule.APOSTROPHE,
                            "An apostrophe quotes {" + hidden + "}, so its value is not shown. Write '' or ’ instead.");
        } else if (!SpringPattern.withApostrophesKept(text).equals(text)
                || outline.quoted().stream().anyMatch(part -> !part.matches("(?s).'.*[{}].*"))) {
            shared.findings()
                    .add(
                            TextRule.APOSTROPHE,
                            Finding.Severity.WARNING,
                            "The text gets arguments, so a lone apostrophe is not shown. Write '' or ’ instead.");
        }
    }

    private static @Nullable MessageOutline outlineOrNull(String source) {
        try {
            return MessageOutline.of(SpringPattern.of(source));
        } catch (BrokenMessageException reportedWithTheSource) {
            return null;
        }
    }
}
