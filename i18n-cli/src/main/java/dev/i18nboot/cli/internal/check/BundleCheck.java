package dev.i18nboot.cli.internal.check;

import dev.i18nboot.catalog.Message;
import dev.i18nboot.cli.internal.build.BuildModule;
import dev.i18nboot.cli.internal.bundles.Blindspots;
import dev.i18nboot.cli.internal.bundles.BundleUses;
import dev.i18nboot.cli.internal.bundles.KeyUses;
import dev.i18nboot.cli.internal.bundles.ProjectBundles;
import dev.i18nboot.cli.internal.project.BundleFiles;
import dev.i18nboot.cli.internal.proof.Survey;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.core.TextCheck;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the files of Spring's bundles, and the calls that use them, under Spring's own rules.
 *
 * @param survey null if the sources were not read
 */
record BundleCheck(
        ProjectBundles all,
        BundleUses uses,
        Set<String> unused,
        @Nullable Survey survey,
        Findings findings) {
    /** What Bean Validation fills in for the standard constraints. */
    private static final Set<String> ATTRIBUTES =
            Set.of("min", "max", "value", "inclusive", "integer", "fraction", "regexp", "flags", "validatedValue");

    private static final Pattern OF_THE_BUILD = Pattern.compile("\\$\\{([\\w.-]++)}");
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{[^{}]*+}");
    private static final Pattern NAME = Pattern.compile("\\{([^{}]++)}");
    private static final Pattern WORD = Pattern.compile("\\{++\\s*+\\p{L}[\\w.-]*+\\s*+}++");

    /** A position that no text has. Passing it says that the text is read as a pattern. */
    private static final String ANY_PATTERN = "9999";

    /** @param wanted picks the languages whose files are checked */
    void run(Predicate<Language> wanted) {
        for (Bundles bundles : all.both()) {
            Map<String, Entry> sources = bundles.sourceTexts();
            Map<String, String> spellings = new HashMap<>();
            Stream.concat(uses.named().stream(), sources.keySet().stream())
                    .forEach(key -> spellings.putIfAbsent(CategoryCheck.composed(key), key));
            for (Bundles.File file : bundles.files()) {
                if (file.isBase() || wanted.test(Language.of(file.locale()))) {
                    Language language = file.isBase() ? bundles.base().language() : Language.of(file.locale());
                    new FileCheck(this, file, language, bundles.equals(all.validation()), sources, spellings).run();
                }
            }
        }
        all.messages().sourceTexts().forEach(this::checkCalls);
        all.misnamed().forEach(this::checkName);
    }

    private void checkCalls(String key, Entry source) {
        for (Usages.Use use : uses.of(key).exact()) {
            Findings.Place place = new Findings.Place(
                    all.project().shown(use.file()),
                    use.line(),
                    "",
                    all.project().defaultCategory(),
                    key);
            // A map is one argument to a bundle.
            if (use.parameters() != null && use.parameters().stream().allMatch(name -> name.matches("\\d+"))) {
                Bundles.argumentsOf(source.text()).keySet().stream()
                        .filter(use::lacks)
                        .forEach(needed -> CallChecks.reportMissing(needed, use, true, place, findings));
            }
        }
    }

    private void checkName(Path file) {
        String name = String.valueOf(file.getFileName());
        Stream.concat(all.project().basenames().stream(), Stream.of(BundleFiles.OF_VALIDATION))
                .map(basename -> BundleFiles.base(all.project(), basename).getFileName() + "_")
                .filter(name::startsWith)
                .findFirst()
                .ifPresent(start -> {
                    String meant = LayoutChecks.meant(name.substring(start.length(), name.lastIndexOf('.')));
                    if (meant != null) {
                        findings.add(
                                Rule.LANGUAGE_FOLDER,
                                Findings.Place.inFile(all.project().shown(file), 0),
                                "Spring reads this file for no browser's language. For " + meant + ", name it " + start
                                        + Bundles.suffixOf(Locale.forLanguageTag(meant))
                                                .substring(1) + ".properties.");
                    }
                });
    }

    /** @param language null for a base file in an unknown language */
    private record FileCheck(
            BundleCheck owner,
            Bundles.File file,
            @Nullable Language language,
            boolean ofValidation,
            Map<String, Entry> sources,
            Map<String, String> spellings) {
        void run() {
            Bundles.Content content = file.content();
            if (content.misreadLine() > 0) {
                boolean knowsEncoding =
                        owner.survey == null || !Blindspots.hidesEncoding(owner.all.project(), owner.survey);
                // Code that opens the file with ResourceBundle gets Latin-1 right.
                boolean isAskedFor = content.served().keySet().stream()
                        .anyMatch(key -> owner.uses.of(key).all().findAny().isPresent());
                owner.findings.add(
                        Rule.ENCODING,
                        isAskedFor && knowsEncoding ? Severity.ERROR : Severity.WARNING,
                        place(content.misreadLine(), ""),
                        (knowsEncoding ? "Spring reads" : "Your messageSource bean may read") + " this file as "
                                + owner.all.encoding()
                                + ", which garbles this text and others like it. Save the file in that encoding, or set spring.messages.encoding.");
            }
            if (content.behindMark() != null) {
                add(
                        Rule.ENCODING,
                        content.behindMark(),
                        "The file starts with a byte-order mark, which Spring takes for a part of this key. Save the file without one.");
            }
            Map<String, Entry> seen = new HashMap<>();
            for (Entry entry : content.entries()) {
                Entry earlier = seen.put(entry.key(), entry);
                if (earlier != null) {
                    add(
                            Rule.DUPLICATE_KEY,
                            entry,
                            "The key is also on line " + earlier.line() + ". Remove one of the two.");
                }
            }
            content.served().values().forEach(this::check);
        }

        private void check(Entry entry) {
            String key = entry.key();
            Entry source = sources.get(key);
            if (!spellings.getOrDefault(CategoryCheck.composed(key), key).equals(key)
                    && !owner.uses.named().contains(key)) {
                add(
                        Rule.NORMALIZATION,
                        entry,
                        "This key looks the same as the one in the code or the source language, but its accents are other Unicode characters, so the text is never found. Copy the key from there.");
            }
            if (!ofValidation && owner.unused.contains(key)) {
                add(
                        Rule.UNUSED,
                        entry,
                        "Nothing in the build uses this message. Remove it, or pass --keep if its id comes from elsewhere.");
            }
            if (entry.text().isEmpty() && source != null && !source.text().isBlank()) {
                add(
                        Rule.EMPTY,
                        entry,
                        "Spring shows nothing here, in place of the source text. Translate it or remove the line, unless that is meant.");
            }
            if (entry.equals(source)
                    && entry.text().equals(key)
                    && key.contains(".")
                    && CategoryCheck.KEY_LIKE.matcher(key).matches()) {
                add(Rule.MISSING, entry, "The text is still the key. Write it.");
            }
            KeyUses uses = owner.uses.of(key);
            boolean ofConstraint = ofValidation || uses.isConstraints();
            if (uses.isFormatted()
                    && uses.isShownAsWritten()
                    && !entry.text().contains("{")
                    && entry.text().contains("''")) {
                owner.findings.add(
                        Rule.APOSTROPHE,
                        Severity.WARNING,
                        place(entry.line(), key),
                        "One call passes no arguments, and shows both apostrophes of ''. Write ’, which is right either way.");
            }
            if (uses.mayBeFormatted() && !uses.isFormatted()) {
                checkInCaseOfArguments(entry, source, ofConstraint);
            }
            if (ofConstraint && !hasPairedBraces(entry.text())) {
                add(
                        Rule.SYNTAX,
                        entry,
                        "Its braces do not pair, so Bean Validation fills in nothing. Close the brace, or write one that is text as \\\\{ or \\\\}.");
            } else {
                owner.findings.addAll(
                        textCheck(uses, entry.text())
                                .check(
                                        Message.of(
                                                key,
                                                built(
                                                        ofConstraint
                                                                ? withoutQuotesInExpressions(entry.text())
                                                                : entry.text())),
                                        source == null || entry.equals(source) ? null : built(source.text())),
                        place(entry.line(), key));
            }
        }

        /** For a text whose calls pass what cannot be seen. One with a numbered placeholder is checked as a pattern anyway. */
        private void checkInCaseOfArguments(Entry entry, @Nullable Entry source, boolean ofConstraint) {
            String text = built(entry.text());
            if (!text.contains("{") && text.replace("''", "").contains("'")) {
                owner.findings.add(
                        Rule.APOSTROPHE,
                        Severity.INFO,
                        place(entry.line(), entry.key()),
                        "A call may pass it arguments, and then a lone apostrophe is not shown. Write ’, which is right either way.");
            }
            if (!ofConstraint
                    && !Bundles.hasPlaceholder(text)
                    && (source == null || !Bundles.hasPlaceholder(source.text()))
                    && !isPattern(text)) {
                // Code often replaces a word in braces by itself.
                owner.findings.add(
                        Rule.SYNTAX,
                        isPattern(WORD.matcher(text).replaceAll("_")) ? Severity.INFO : Severity.WARNING,
                        place(entry.line(), entry.key()),
                        "A call may pass it arguments, and then Spring throws on its braces. If one does, write a placeholder as {0}, and a brace that is text as '{'.");
            }
        }

        private static boolean isPattern(String text) {
            try {
                new MessageFormat(text, Locale.ROOT).getFormats();
                return true;
            } catch (IllegalArgumentException broken) {
                return false;
            }
        }

        /** With a stand-in for what the build fills in, such as <code>${project.version}</code>. */
        private String built(String text) {
            return OF_THE_BUILD
                    .matcher(text)
                    .replaceAll(name -> BuildModule.fillsIn(owner.all.project().root(), name.group(1))
                            ? "_"
                            : Matcher.quoteReplacement(name.group()));
        }

        private static String withoutQuotesInExpressions(String text) {
            return EXPRESSION
                    .matcher(text)
                    .replaceAll(found -> Matcher.quoteReplacement(found.group().replace('\'', '"')));
        }

        private static boolean hasPairedBraces(String text) {
            return text.replaceAll("\\\\.", "")
                    .replaceAll("\\{(?:[^{}]|\\{[^{}]*+})*+}", "")
                    .chars()
                    .noneMatch(c -> c == '{' || c == '}');
        }

        private TextCheck textCheck(KeyUses uses, String text) {
            TextCheck check = TextCheck.in(file.locale()).withFormatter(Formatters.spring());
            if (ofValidation || uses.isConstraints()) {
                return check.withParameters(
                        Stream.concat(
                                        ATTRIBUTES.stream(),
                                        NAME.matcher(text)
                                                .results()
                                                .map(name -> name.group(1))
                                                .filter(sources::containsKey))
                                .collect(Collectors.toSet()),
                        true);
            }
            Set<String> positions = new HashSet<>(uses.positions());
            if (uses.isFormatted() && positions.isEmpty()) {
                positions.add(ANY_PATTERN);
            }
            List<Usages.Use> calls = uses.all().toList();
            return CallChecks.withOutput(check, calls)
                    .withParameters(
                            positions, calls.isEmpty() || calls.stream().anyMatch(call -> call.parameters() == null));
        }

        private void add(Rule rule, Entry entry, String message) {
            owner.findings.add(rule, place(entry.line(), entry.key()), message);
        }

        private Findings.Place place(int line, String key) {
            return new Findings.Place(
                    owner.all.shown(file),
                    line,
                    language == null ? "" : language.tag(),
                    ofValidation ? "validation" : owner.all.project().defaultCategory(),
                    key);
        }
    }
}
