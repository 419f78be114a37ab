package dev.i18nboot.cli.internal.migrate;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CategorySource;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.cli.internal.bundles.KeyUses;
import dev.i18nboot.cli.internal.proof.Frameworks;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.core.TranslatorBuilder;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.engine.CodeLookups;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the old files as Spring does, and the new ones through the translator, for every key in every language. */
public final class Comparison {
    private static final Pattern ANY_NAME = Pattern.compile("\\{([\\p{L}\\p{N}_.-]++)}");
    private static final Set<String> NORWEGIAN = Set.of("no", "nb", "nn");
    private static final Pattern NOT_FILLED_IN =
            Pattern.compile("\\$\\{(?!validatedValue})|\\{\\p{L}\\w*+\\.[\\w.-]++}|\\\\[{}$]");
    /** A code that is kept for private use. */
    private static final Locale NO_BUNDLE = Locale.forLanguageTag("qaa");

    private static final Pattern OF_THE_BUILD = Pattern.compile("\\$\\{\\p{L}[\\w.-]*+}|(?<!@)@\\p{L}[\\w.-]*+@");
    private static final Object[] NONE = {};

    private final Move move;
    private final Rewriter rewriter;
    private final String category;
    private final SpringTexts spring;
    private final Catalogs catalogs;
    private final CodeLookups ours;
    private final Set<String> keys = new LinkedHashSet<>();
    private final Differences differences = new Differences();

    /** Null text is none; an outcome that threw has the cause as its text. */
    private record Outcome(@Nullable String text, boolean threw) {
        @Override
        public String toString() {
            return text == null ? "no text" : threw ? "an exception (" + text + ")" : '"' + text + '"';
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Change(Outcome before, Outcome after, Object[] arguments) {
        @Override
        public String toString() {
            return before + " -> " + after;
        }
    }

    /** The catalogs are those of the category as they are read back, the top layer first. */
    public Comparison(Move move, String category, Language source, List<Catalog> written) {
        CatalogStore store = () -> written;
        this.move = move;
        this.rewriter = move.rewriter();
        this.category = category;
        this.spring = new SpringTexts(move.bundles());
        this.catalogs = new TranslatorBuilder()
                .sourceLanguage(source.toLocale())
                .defaultCategory(category)
                .addCategorySource(CategorySource.of("*", store).withFormatter(rewriter.formatter()))
                .buildCatalogs();
        this.ours = new CodeLookups(catalogs.translator(), catalogs, source.toLocale());
        keys.addAll(move.bundles().keys());
        move.bundles().files().forEach(file -> file.content().entries().forEach(entry -> keys.add(entry.key())));
    }

    public Differences run() {
        List<Locale> locales = Stream.concat(Stream.of(move.ofBase()), move.bundles().languages().stream())
                .distinct()
                .map(move.bundles()::localeOf)
                .toList();
        for (String key : keys) {
            locales.forEach(locale -> compare(key, locale));
            if (Frameworks.isErrorCode(key)
                    && key.matches("[A-Z][a-z]+|URL")
                    && rewriter.uses(key).exact().isEmpty()) {
                differences.add(
                        Differences.Kind.LABEL,
                        key,
                        "",
                        String.valueOf(new Outcome(spring.text(key, locales.get(0)), false)));
            }
        }
        List<Locale> regions = regionsOf(locales);
        compareOthers(locales, regions);
        keys.stream()
                .filter(key -> locales.stream().anyMatch(locale -> hasFormats(key, spring.text(key, locale))))
                .forEach(key -> regions.forEach(locale -> compareFormats(key, locale)));
        return differences;
    }

    private void compare(String key, Locale locale) {
        differences.countCompared();
        String language = Language.of(locale).tag();
        String text = spring.text(key, locale);
        if (text != null
                && !rewriter.isConstraints(key, text)
                && OF_THE_BUILD.matcher(text).find()) {
            differences.add(Differences.Kind.BUILD, key, language, '"' + text + '"');
            return;
        }
        if (text != null && needsAnInterpolator(key, text)) {
            differences.add(Differences.Kind.CONSTRAINT, key, language, '"' + text + '"');
            return;
        }
        if (text != null
                && rewriter.isConstraints(key, text)
                && ANY_NAME.matcher(text)
                        .results()
                        .anyMatch(name -> !name.group(1).matches("\\d+"))) {
            differences.add(Differences.Kind.VALUE, key, language, '"' + text + '"');
            if (text.contains("${validatedValue}")) {
                return;
            }
        }
        List<Object[]> calls = calls(key, text);
        compareCalls(
                key,
                text,
                locale,
                calls.stream().filter(arguments -> arguments.length == 0).toList());
        compareCalls(
                key,
                text,
                locale,
                calls.stream().filter(arguments -> arguments.length > 0).toList());
        if (rewriter.fetchingAnyKey() != null
                && !calls.contains(NONE)
                && !rewriter.uses(key).isFormatted()) {
            Change asWritten = firstChange(key, text, locale, List.<Object[]>of(NONE));
            if (asWritten != null) {
                differences.add(
                        Differences.Kind.PATTERN, key, language, asWritten + " at " + rewriter.fetchingAnyKey());
            }
        }
        if (text != null && rewriter.getsArguments(key, text) && hasBare(key, text)) {
            Change grouping = firstChange(
                    key, text, locale, List.<Object[]>of(Samples.withBareNumbers(text, rewriter.numbers(key, text))));
            if (grouping != null && !grouping.before.threw) {
                differences.add(Differences.Kind.GROUPING, key, language, grouping.toString());
            }
        }
    }

    private void compareCalls(String key, @Nullable String text, Locale locale, List<Object[]> calls) {
        Change change = firstChange(key, text, locale, calls);
        if (change != null) {
            boolean isUsual = text == null || rewriter.getsArguments(key, text) == (change.arguments.length > 0);
            differences.add(
                    kind(change, text),
                    key,
                    Language.of(locale).tag(),
                    change
                            + (isUsual
                                    ? ""
                                    : change.arguments.length > 0
                                            ? " if it gets arguments"
                                            : " where it gets no arguments"));
        }
    }

    /** With no look-up in sight, a text that names another key is probably a constraint's too. */
    private boolean needsAnInterpolator(String key, String text) {
        boolean namesAKey = ANY_NAME.matcher(text)
                .results()
                .anyMatch(name -> keys.contains(name.group(1)) && !name.group(1).matches("\\d+"));
        return rewriter.isConstraints(key, text)
                ? namesAKey || NOT_FILLED_IN.matcher(text).find()
                : namesAKey && rewriter.uses(key).all().findAny().isEmpty();
    }

    private boolean hasBare(String key, String text) {
        return !rewriter.numbers(key, text)
                .containsAll(Bundles.argumentsOf(text).entrySet().stream()
                        .filter(argument -> argument.getValue().contains(""))
                        .map(Map.Entry::getKey)
                        .toList());
    }

    private static String text(@Nullable String text) {
        return requireNonNullElse(text, "");
    }

    /** Each way in which the code asks for it, or may. */
    private List<Object[]> calls(String key, @Nullable String text) {
        KeyUses uses = rewriter.uses(key);
        List<Object[]> calls = new ArrayList<>();
        boolean getsArguments = text != null && rewriter.getsArguments(key, text);
        if (text != null
                && (getsArguments
                        || (uses.isPresumedJstls() && !Bundles.argumentsOf(text).isEmpty())
                        || (uses.mayBeFormatted() && !uses.isConstraints()))) {
            calls.addAll(Samples.of(rewriter.soundText(key, text), rewriter.numbers(key, text)));
        }
        if (!getsArguments
                || uses.isFetchedAsWritten()
                || (uses.alwaysFormats() && !text(text).contains("{"))) {
            calls.add(0, NONE);
        }
        return calls;
    }

    private @Nullable Change firstChange(String key, @Nullable String text, Locale locale, List<Object[]> calls) {
        return calls.stream()
                .map(arguments ->
                        new Change(before(key, text, locale, arguments), after(key, locale, arguments), arguments))
                .filter(change -> !change.before.equals(change.after))
                .findFirst()
                .orElse(null);
    }

    private Outcome before(String key, @Nullable String text, Locale locale, Object[] arguments) {
        if (text != null && rewriter.isConstraints(key, text)) {
            return new Outcome(text.contains("{0}") ? text.replaceAll("'(')?", "$1") : text, false);
        }
        try {
            return new Outcome(
                    text == null
                                    || (arguments.length == 0
                                            && !rewriter.uses(key).alwaysFormats())
                            ? text
                            : new MessageFormat(text, locale).format(arguments),
                    false);
        } catch (RuntimeException e) {
            return new Outcome(Excerpt.ofCause(e), true);
        }
    }

    /** A name in braces stands for itself, as it does when it gets no value, but without a line in the log. */
    private Outcome after(String key, Locale locale, Object[] arguments) {
        Map<String, Object> parameters = new HashMap<>();
        IntStream.range(0, arguments.length).forEach(i -> parameters.put(Integer.toString(i), arguments[i]));
        if (rewriter.formatter().equals(Formatters.icu())) {
            String stored =
                    text(catalogs.explain(category, key, locale).winner().text());
            ANY_NAME.matcher(stored).results().forEach(name -> parameters.putIfAbsent(name.group(1), name.group()));
        }
        CodeLookups.Lookup lookup = ours.lookup(key, parameters, locale);
        // Spring asks for those with a default, so the key never stands in.
        boolean isProbed =
                (Frameworks.isErrorCode(key) || Frameworks.isProvidersId(key) || key.startsWith("problemDetail."))
                        && rewriter.uses(key).exact().isEmpty();
        return new Outcome(lookup.find(() -> null, false, lookup.isListed() && !isProbed), false);
    }

    private static Differences.Kind kind(Change change, @Nullable String text) {
        if (text == null || change.before.threw) {
            return text == null ? Differences.Kind.NO_TEXT : Differences.Kind.BROKEN;
        }
        if (text.contains("\uFFFD")) {
            return Differences.Kind.ENCODING;
        }
        String before = text(change.before.text);
        String after = text(change.after.text);
        if (before.chars().filter(c -> c == '\'').count()
                        != after.chars().filter(c -> c == '\'').count()
                && text.contains("'")
                && before.replaceAll("'|\\{.*", "")
                        .regionMatches(
                                0,
                                after.replace("'", ""),
                                0,
                                before.replaceAll("'|\\{.*", "").length())) {
            return Differences.Kind.APOSTROPHE;
        }
        return Stream.of(change.arguments).allMatch(String.class::isInstance)
                ? Differences.Kind.OTHER
                : Differences.Kind.FORMATS;
    }

    /** The other regions and scripts of these languages, such as {@code pt} beside a {@code pt_BR} file. */
    private static List<Locale> regionsOf(List<Locale> compared) {
        Set<String> codes = compared.stream().map(Locale::getLanguage).collect(Collectors.toCollection(HashSet::new));
        if (!Collections.disjoint(codes, NORWEGIAN)) {
            codes.addAll(NORWEGIAN);
        }
        return Stream.of(Locale.getAvailableLocales())
                .filter(locale -> codes.contains(locale.getLanguage())
                        && locale.getVariant().isEmpty()
                        && !compared.contains(locale))
                .sorted(Comparator.comparing(Locale::toLanguageTag))
                .toList();
    }

    private boolean hasFormats(String key, @Nullable String text) {
        return text != null
                && rewriter.getsArguments(key, text)
                && Bundles.argumentsOf(text).values().stream().anyMatch(types -> !types.equals(Set.of("")));
    }

    /** Where a region gets another text altogether, that is listed apart. */
    private void compareFormats(String key, Locale region) {
        String text = spring.text(key, region);
        if (text != null
                && hasFormats(key, text)
                && rewriter.rewrite(key, text)
                        .equals(catalogs.explain(category, key, region).winner().text())) {
            Change change = firstChange(
                    key, text, region, List.<Object[]>of(Samples.withMillions(text, rewriter.numbers(key, text))));
            if (change != null && kind(change, text) == Differences.Kind.FORMATS) {
                differences.add(
                        Differences.Kind.REGIONS,
                        key,
                        region.toLanguageTag(),
                        change + " in " + region.toLanguageTag());
            }
        }
    }

    /** Regions that read the same files are tried as one. */
    private void compareOthers(List<Locale> compared, List<Locale> regions) {
        Map<String, List<Locale>> byWay =
                regions.stream().collect(Collectors.groupingBy(this::way, LinkedHashMap::new, Collectors.toList()));
        byWay.computeIfAbsent(way(NO_BUNDLE), way -> new ArrayList<>()).add(NO_BUNDLE);
        compared.stream().map(this::way).forEach(byWay::remove);
        byWay.forEach((way, locales) -> {
            Locale locale = locales.get(0);
            List<String> changed = keys.stream()
                    .filter(key -> {
                        String text = spring.text(key, locale);
                        Explanation.Attempt winner =
                                catalogs.explain(category, key, locale).winner();
                        return winner.step() != Explanation.Step.ID
                                && !(text == null
                                        ? winner.step() == Explanation.Step.SOURCE_TEXT
                                        : rewriter.rewrite(key, text).equals(winner.text()));
                    })
                    .toList();
            if (locales.contains(NO_BUNDLE)) {
                // These base texts give way to the source language's own, and so are in no catalog.
                changed.forEach(key -> differences.add(
                        Differences.Kind.LANGUAGES,
                        key,
                        "any other language",
                        new Outcome(spring.text(key, locale), false) + " -> " + after(key, locale, NONE)));
            }
            String others = locales.stream()
                    .filter(each -> !each.equals(NO_BUNDLE))
                    .map(Locale::toLanguageTag)
                    .collect(Collectors.joining(", "));
            if (!changed.isEmpty() && !others.isEmpty()) {
                differences.add(Differences.Kind.LANGUAGES, others, "", changed.size() + " texts, " + way);
            }
        });
    }

    private String way(Locale locale) {
        List<String> before = move.bundles().chain(locale).stream()
                .map(file ->
                        file.isBase() ? "the base" : Language.of(file.locale()).tag())
                .distinct()
                .toList();
        List<String> after = catalogs.explain(category, "\0", locale).attempts().stream()
                .filter(attempt -> attempt.step() == Explanation.Step.TRANSLATION
                        || attempt.step() == Explanation.Step.SOURCE_TEXT)
                .map(attempt -> Language.of(attempt.language()).tag())
                .distinct()
                .toList();
        return "from " + before + " -> from " + after;
    }
}
