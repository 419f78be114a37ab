package dev.i18nboot;

import static dev.i18nboot.Fixtures.locale;
import static dev.i18nboot.Fixtures.store;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.core.Formatters;
import dev.i18nboot.core.TextCheck;
import dev.i18nboot.core.TranslatorBuilder;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.message.BrokenMessageException;
import dev.i18nboot.internal.message.SpringPattern;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The syntax of Spring's bundles: as a catalog's formatter, under the checks, and rewritten as ICU. */
class SpringSyntaxTest {
    private static final List<String> PIECES = List.of(
            "a",
            " ",
            "l",
            "'",
            "''",
            "{",
            "}",
            "|",
            "#",
            "{0}",
            "{1}",
            "'{'",
            "'{0}'",
            "{name}",
            "$",
            "{2,choice,0#none|1#it''''s {0}|1<{1} '|' more}",
            "{2,choice,-1.5<low|2#it''s}",
            "{2,number,integer}");

    private static String random(Random random) {
        return IntStream.range(0, random.nextInt(7))
                .mapToObj(i -> PIECES.get(random.nextInt(PIECES.size())))
                .collect(Collectors.joining());
    }

    private static TranslatorInterface translator(String... rows) {
        return new TranslatorBuilder()
                .addCategorySource(CategorySource.of("*", store(rows)).withFormatter(Formatters.spring()))
                .build();
    }

    @Test
    void aCatalogsTextIsAPatternOnlyForACallWithArguments() {
        TranslatorInterface german =
                translator("de|app|a|It''s {0}", "de|app|b|l'ami {name}").withLocale(Locale.GERMAN);
        assertThat(german.translate("a")).isEqualTo("It''s {0}");
        assertThat(german.translate("a", Map.of("0", 1234.5))).isEqualTo("It's 1.234,5");
        assertThat(german.translate("b", Map.of("name", "Ann"))).isEqualTo("l'ami Ann");
    }

    @Test
    void aConstraintsParametersLeaveItsApostrophesAlone() {
        TranslatorInterface english = translator("en|app|a|It can't be empty", "en|app|b|{0} isn''t ${validatedValue}");
        Map<String, String> ofConstraint = Map.of("0", "Name", "validatedValue", "x");
        assertThat(english.translate("a", ofConstraint)).isEqualTo("It can't be empty");
        assertThat(english.translate("b", ofConstraint)).isEqualTo("Name isn't x");
    }

    @Test
    void aBrokenTextGivesWayToTheSource() {
        assertThat(translator("de|app|a|Hallo {0", "en|app|a|Hello {0}")
                        .translate("a", Map.of("0", "Ann"), "app", locale("de")))
                .isEqualTo("Hello Ann");
    }

    @Test
    void aTextWithoutArgumentsReadsTheSameAsIcu() {
        Random random = new Random(14);
        for (int i = 0; i < 5000; i++) {
            String text = random(random);
            boolean open = random.nextBoolean();
            assertThat(Formatters.icu().format(Bundles.plainAsIcu(text, name -> open), Map.of(), Locale.US))
                    .isEqualTo(text);
        }
    }

    @Test
    void aPatternReadsTheSameAsIcuButKeepsItsLoneApostrophes() {
        Random random = new Random(15);
        int compared = 0;
        for (int i = 0; i < 10_000; i++) {
            String text = random(random);
            String meant = SpringPattern.withApostrophesKept(text);
            int count = random.nextInt(5) - 2;
            try {
                SpringPattern.of(meant);
            } catch (BrokenMessageException e) {
                continue;
            }
            compared++;
            assertThat(Formatters.icu()
                            .format(
                                    Bundles.patternAsIcu(text, Set.of()),
                                    Map.of("0", "x", "1", "y", "2", count),
                                    Locale.US))
                    .as(text)
                    .isEqualTo(new MessageFormat(meant, Locale.US).format(new Object[] {"x", "y", count}));
        }
        assertThat(compared).isGreaterThan(4000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            It''s {0}; It's {0}
            L'ami {0} n'est pas là; L'ami {0} n'est pas là
            l'{0} et l'{1}; l''{0} et l''{1}
            ''{0}''; ''{0}''
            '{'{0}'}'; '{'{0}'}'
            '{0}' is {0}; '{0}' is {0}
            {0,choice,0#none|1<{0} days}; {0,choice,0#none|1<{0} days}
            """)
    void patternsAreRewrittenNoMoreThanTheyMustBe(String pattern, String icu) {
        assertThat(Bundles.patternAsIcu(pattern, Set.of())).isEqualTo(icu);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            Hallo {0; Hi {0}; unknown; ERROR syntax
            {0,choice,0#a|1#{x}}; {0} days; some; ERROR syntax
            {0,choice,0#a{0; {0} days; some; ERROR syntax
            Hallo {name}; Hi {0}; some; ERROR syntax
            l'ami {0}; Hi {0}; some; ERROR apostrophe
            '{0}' fehlt; ; some; ERROR apostrophe
            {0} n'est pas là; Hi {0}; unknown; WARNING apostrophe
            l'ami; Hi; some; WARNING apostrophe
            l''ami; Hi; none; WARNING apostrophe
            l''ami; Hi; unknown; WARNING apostrophe
            l''ami; Hi; some; ""
            l'ami {non; Hi; none; ""
            Tapez {nom}; Type {name}; none; ""
            l'ami {0}; Hi {0}; none; ""
            '{'{0}'}'; {0}; some; ""
            Hallo; Hi {0}; some; WARNING dropped-placeholder
            {0} {1}; Hi {0}; unknown; ERROR unknown-placeholder
            {0,number}; {0,date}; some; WARNING argument-type
            {0}; <b>{0}</b>; some; WARNING tag
            {0,number,currency}; ; some; WARNING currency
            {0}: höchstens {max}; {0}: at most {max}; unknown; ""
            """)
    void whatIsRightDependsOnWhetherTheTextGetsArguments(
            String text, String source, String arguments, String expected) {
        TextCheck check = TextCheck.in(Locale.FRENCH)
                .withFormatter(Formatters.spring())
                .withParameters(arguments.equals("some") ? Set.of("0") : Set.of(), arguments.equals("unknown"));
        assertThat(check.check(text, source).stream()
                        .map(finding -> finding.severity() + " " + finding.rule())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(expected);
    }
}
