package dev.i18nboot;

import static dev.i18nboot.Fixtures.locale;
import static dev.i18nboot.Fixtures.store;
import static dev.i18nboot.Fixtures.text;
import static dev.i18nboot.Fixtures.translatorOn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.i18nboot.core.TranslatorBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTextTest {

    @RegisterExtension
    final LogCapture log = new LogCapture();

    @ParameterizedTest(name = "{0} on [{1}] gets {2}")
    @CsvSource({
        "es-MX, es es-419, es-419",
        "es-ES, es es-419, es",
        "pt-AO, pt pt-PT, pt-PT",
        "en-AT, en-001 en, en-001",
        "zh-TW, zh, id",
        "zh-HK, zh zh-TW, zh-TW",
        "zh-SG, zh-CN zh-TW, zh-CN",
        "zh-Hant-TW, zh-TW, zh-TW",
        "sr-Latn, sr, id",
        "sr-ME, sr sr-Latn, sr-Latn",
        "pt, pt-PT pt-BR, pt-BR",
        "nb, no, no",
        "no, nb-NO, nb-NO",
        "en-US, en-GB, id",
        "en, en-GB, id",
        "en, en-US, en-US",
        "en-AU, en-GB, en-GB",
        "tl, fil, fil",
        "fil, fi, id",
        "ca-ES-valencia, ca ca-ES-valencia, ca-ES-valencia",
        "de-CH-1996, de-CH, de-CH",
        "und, en de, en",
        "qqq-ZZ, qqq, qqq"
    })
    void picksTheCatalog(String requested, String available, String expected) {
        String[] rows = Stream.of(available.split(" ", -1))
                .map(tag -> tag + "|app|id|" + tag)
                .toArray(String[]::new);
        assertThat(text(translatorOn(store(rows)).build(), requested, "app", "id"))
                .isEqualTo(expected);
    }

    @Test
    void fallsBackKeyByKeyAndSkipsEmptyTexts() {
        TranslatorInterface translator = translatorOn(
                        store("de-AT|app|a|Jänner", "de-AT|app|b|", "de|app|b|Februar", "en|app|c|March"))
                .build();
        assertThat(Stream.of("a", "b", "c", "d").map(id -> text(translator, "de-AT", "app", id)))
                .containsExactly("Jänner", "Februar", "March", "d");
        assertThat(translator.domain("app", locale("de-AT")).translate("b")).isEqualTo("Februar");
        assertThat(translator.domain("app", locale("de-AT")).translate("c")).isNull();
    }

    @Test
    void routesByExactNameThenLongestPrefixThenStar() {
        TranslatorBuilder builder = new TranslatorBuilder();
        Stream.of("*", "shop*", "shop/admin*", "shop/admin")
                .forEach(pattern ->
                        builder.addCategorySource(CategorySource.of(pattern, (id, category, locale) -> pattern)));
        TranslatorInterface translator = builder.build();
        assertThat(Stream.of("blog", "shop/cart", "shop/admin/users", "shop/admin", "shop\\admin")
                        .map(category -> text(translator, "de", category, "x")))
                .containsExactly("*", "shop*", "shop/admin*", "shop/admin", "shop/admin");
    }

    @Test
    void layersAreTriedWithinEachLanguageAndLibrariesLieBelow() {
        TranslatorInterface translator = translatorOn(store("de|shop|a|app de", "de|shop|b|app de"))
                .addLibrarySource(
                        CategorySource.of("shop", store("de-AT|shop|a|lib AT", "de|shop|b|lib de", "fr|shop|c|lib fr"))
                                .withSourceLanguage(Locale.FRENCH))
                .build();
        assertThat(Stream.of("a", "b", "c").map(id -> text(translator, "de-AT", "shop", id)))
                .containsExactly("lib AT", "app de", "lib fr");
    }

    @Test
    void fallbackTextKeepsItsOwnPluralRulesAndTheVisitorsRegion() {
        TranslatorInterface translator = translatorOn(store("en|app|rows|{n, plural, one{# row} other{# rows}}"))
                .build();
        assertThat(translator.translate("rows", Map.of("n", 21), null, locale("ru")))
                .isEqualTo("21 rows");
        assertThat(translator.translate("rows", Map.of("n", 100000), null, locale("en-IN")))
                .isEqualTo("1,00,000 rows");
    }

    @Test
    void aBrokenTranslationIsLoggedOnceAndTheNextTextIsUsed() {
        TranslatorInterface translator = translatorOn(store(
                        "de-AT|app|hi|Servus {name",
                        "de|app|hi|Hallo {name, number}",
                        "en|app|hi|Hi {name}",
                        "en|app|bad|{{x}}"))
                .build();
        for (int i = 0; i < 3; i++) {
            assertThat(translator.translate("hi", Map.of("name", "Ann"), null, locale("de-AT")))
                    .isEqualTo("Hi Ann");
            assertThat(text(translator, "de", "app", "bad")).isEqualTo("{{x}}");
            assertThat(text(translator, "de", "app", "open {")).isEqualTo("open {");
        }
        assertThat(log.lines()).hasSize(4);
        assertThat(log.lines().get(1)).contains("\"hi\"", "{name} needs a number but was given a String");
    }

    @Test
    void aMissIsReportedOutsideTheSourceLanguageAndTheAnswerIsFormatted() {
        List<String> misses = new ArrayList<>();
        TranslatorInterface translator = translatorOn(store("en|app|a|source"))
                .onMissingTranslation((category, id, context, locale) -> {
                    misses.add(category + " " + id + " " + context + " " + locale);
                    return id.equals("b") ? "{n, number}!" : null;
                })
                .build();
        assertThat(text(translator, "en-GB", "app", "b")).isEqualTo("b");
        assertThat(text(translator, "de", "app", "a")).isEqualTo("source");
        assertThat(translator.withContext("menu").translate("b", Map.of("n", 1000), "x", Locale.GERMAN))
                .isEqualTo("1.000!");
        assertThat(misses).containsExactly("app a null de", "x b menu de");
    }

    @Test
    void forceTranslationReportsMissesInTheSourceLanguage() {
        TranslatorInterface translator = new TranslatorBuilder()
                .addCategorySource(CategorySource.of("*", store("en|app|a|A")).withForceTranslation(true))
                .onMissingTranslation((category, id, context, locale) -> "missed")
                .build();
        assertThat(Stream.of("a", "b").map(translator::translate)).containsExactly("A", "missed");
    }

    @Test
    void aHandlerThatTranslatesDoesNotRecurseAndWhatItThrowsReachesTheCaller() {
        AtomicReference<TranslatorInterface> self = new AtomicReference<>();
        self.set(translatorOn(store())
                .language(Locale.GERMAN)
                .onMissingTranslation((category, id, context, locale) -> {
                    if (id.equals("boom")) {
                        throw new IllegalStateException(id);
                    }
                    return self.get().translate(id + "!");
                })
                .build());
        assertThatThrownBy(() -> self.get().translate("boom")).hasMessage("boom");
        assertThat(self.get().translate("a")).isEqualTo("a!");
    }

    @Test
    void aLambdaIsAskedAtEachLookUpForEachLanguageOfTheChain() {
        List<String> asked = new ArrayList<>();
        TranslatorInterface translator = translatorOn((id, category, locale) -> {
                    asked.add(locale.toLanguageTag());
                    return null;
                })
                .build();
        text(translator, "es-CO", "app", "x");
        text(translator, "en-US", "app", "x");
        assertThat(asked).containsExactly("es-CO", "es-419", "es", "en-US", "en", "en-US", "en");
    }

    @Test
    void aUsersFormatterGetsEveryTextAndItsFailureIsNotTheVisitors() {
        MessageFormatterInterface shouting =
                (message, parameters, locale) -> message.substring(3).toUpperCase(locale);
        TranslatorInterface translator = new TranslatorBuilder()
                .addCategorySource(CategorySource.of("*", store("tr|app|a|...iyi", "tr|app|...b|x"))
                        .withFormatter(shouting))
                .build();
        assertThat(text(translator, "tr", "app", "a")).isEqualTo("İYİ");
        assertThat(text(translator, "tr", "app", "...b")).isEqualTo("B");
    }

    @Test
    void viewsFillInWhatACallLeavesOutAndSeeLaterWrites() {
        MessageStoreInterface store = store("de|mail|a|Post", "fr|mail|a|Poste");
        TranslatorInterface view =
                translatorOn(store).build().withCategory("mail").withLocale(Locale.GERMAN);
        assertThat(view.translate("a")).isEqualTo("Post");
        assertThat(view.translate("a", Map.of(), null, Locale.FRENCH)).isEqualTo("Poste");
        store.write("mail", Locale.GERMAN, Map.of("b", "{0} und {1}"));
        assertThat(view.t("mail", "b", 1, "zwei")).isEqualTo("1 und zwei");
        assertThat(view.t("mail", "{x}", Map.of("x", 5))).isEqualTo("5");
        assertThat(view.translate("a")).isEqualTo("Post");
    }

    @Test
    void swappedArgumentsAndBadPatternsAreRejectedAtTheCall() {
        assertThatThrownBy(() -> translatorOn(store()).build().t("Hello, world", "app"))
                .hasMessageContaining("\"Hello, world\" is not a category");
        assertThatThrownBy(() -> CategorySource.of("a*b", store()))
                .hasMessageContaining("\"a*b\" is not a category pattern");
    }

    @Test
    void madeUpLocalesCategoriesAndIdsLeaveTheHeapFlat() {
        TranslatorInterface translator =
                translatorOn(store("de|app|n|{n, plural, other{#}}")).build();
        // Made beforehand, because the JDK caches locales itself.
        List<Locale> locales = IntStream.range(0, 110_000)
                .mapToObj(i -> new Locale(i % 2 == 0 ? "de" : letters(i / 2), letters(i / 163), "v" + i))
                .toList();
        IntConsumer madeUp = i -> {
            translator.translate("{n} " + i, Map.of("n", i), "c" + i, locales.get(i));
            translator.translate("n", Map.of("n", i), "app", locales.get(i % 10 == 0 ? i : 0));
        };
        IntStream.range(0, 10_000).forEach(madeUp);
        long before = usedHeap();
        IntStream.range(10_000, locales.size()).forEach(madeUp);
        assertThat(usedHeap() - before)
                .as("growth over %d locales", locales.size())
                .isLessThan(5 << 20);
        assertThat(translator.translate("n", Map.of("n", 1000), null, Locale.GERMAN))
                .isEqualTo("1.000");
    }

    private static String letters(int number) {
        return "" + (char) ('a' + number % 26) + (char) ('a' + number / 26 % 26);
    }

    private static long usedHeap() {
        System.gc();
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
