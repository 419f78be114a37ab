package dev.i18nboot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.core.Gettext;
import dev.i18nboot.core.LocaleFormatter;
import dev.i18nboot.core.TextCheck;
import dev.i18nboot.core.TranslatorBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogsTest {
    @TempDir
    Path folder;

    private Catalogs files() {
        return Fixtures.translatorOn(Fixtures.files(folder).open()).buildCatalogs();
    }

    @Test
    void messagesAreListedWithTheirNotesAndPlaces() {
        Path file = Fixtures.write(folder, "de/shop.po", """
                #. The heading
                msgctxt "menu"
                msgid "Cart"
                msgstr "Korb"

                #, fuzzy
                msgid "Pay"
                msgstr "Zahl"
                """);
        Fixtures.write(folder, "pt_BR/app.json", "{\"a\": \"b\"}");
        Catalogs catalogs = files();

        assertThat(catalogs.categories()).containsExactly("app", "shop");
        assertThat(catalogs.languages()).containsExactly(Locale.GERMAN, Fixtures.locale("pt-BR"));
        Catalog shop = catalogs.list("shop").get(0);
        assertThat(shop.location()).isEqualTo(file.toString());
        assertThat(shop.messages())
                .extracting(Message::context, Message::id, Message::text, Message::notes)
                .containsExactly(
                        tuple("menu", "Cart", "Korb", List.of("The heading")), tuple(null, "Pay", null, List.of()));
        assertThat(shop.find("Pay").line()).isEqualTo(7);
    }

    @Test
    void aLibrarysCatalogsAreListedButNeitherOfferedNorCounted() {
        Catalogs catalogs = Fixtures.translatorOn(Fixtures.store("en|app|a|A", "en|app|b|B", "de|app|a|Ä"))
                .addLibrarySource(CategorySource.of("*", Fixtures.store("fr|app|c|{broken", "de|app|b|Bé")))
                .buildCatalogs();

        assertThat(catalogs.languages()).containsExactly(Locale.GERMAN, Locale.ENGLISH);
        assertThat(catalogs.list("app")).filteredOn(Catalog::isFromLibrary).hasSize(2);
        assertThat(catalogs.coverage(Locale.GERMANY)).isEqualTo(new Catalogs.Coverage(2, 2));
        assertThat(catalogs.coverage(Locale.FRENCH)).isEqualTo(new Catalogs.Coverage(0, 2));
        assertThat(catalogs.check()).isEmpty();
    }

    @Test
    void anExplanationNamesEachStepUpToTheWinnerAndRaisesNoEvent() {
        List<String> missed = new ArrayList<>();
        Catalogs catalogs = Fixtures.translatorOn(
                        Fixtures.store("de-AT|app|x|y", "de|app|a|{broken", "en|app|a|Source"))
                .onMissingTranslation((category, id, context, locale) -> missed.add(id) ? null : "")
                .buildCatalogs();

        assertThat(catalogs.explain("app", "a", Fixtures.locale("de-AT"), (id, category, locale) -> null)
                        .attempts())
                .extracting(
                        attempt -> attempt.step() + " " + attempt.language().toLanguageTag() + " " + attempt.result())
                .containsExactly(
                        "TRANSLATION de-AT NO_TEXT",
                        "TRANSLATION de BROKEN",
                        "BUNDLES de-AT NO_TEXT",
                        "LISTENER de-AT NOT_ASKED",
                        "SOURCE_TEXT en FOUND");
        assertThat(catalogs.explain("app", "a", Locale.GERMAN, (id, category, locale) -> "Bündel")
                        .winner()
                        .text())
                .isEqualTo("Bündel");
        assertThat(missed).isEmpty();
    }

    @Test
    void theExplanationAndTheTextsAgreeWithTheLookUpOnRandomCatalogs() {
        Random random = new Random(13);
        List<String> tags = List.of("en", "en-GB", "de", "de-AT", "pt-BR", "pt-PT");
        for (int round = 0; round < 200; round++) {
            TranslatorBuilder builder = new TranslatorBuilder();
            for (String layer : List.of("top", "below")) {
                builder.addCategorySource(CategorySource.of(
                        "*",
                        Fixtures.store(tags.stream()
                                .filter(tag -> random.nextBoolean())
                                .map(tag -> tag + "|app|id|"
                                        + List.of("", "{" + layer + tag, layer + tag)
                                                .get(random.nextInt(3)))
                                .toArray(String[]::new))));
            }
            Catalogs catalogs = builder.buildCatalogs();
            for (String tag : List.of("en-US", "en-AU", "de-AT", "de-CH", "pt", "ja")) {
                Explanation.Attempt winner =
                        catalogs.explain("app", "id", Fixtures.locale(tag)).winner();
                String text = Fixtures.text(catalogs.translator(), tag, "app", "id");
                assertThat(winner.text()).isEqualTo(text);
                if (winner.step() != Explanation.Step.ID && winner.result() == Explanation.Result.FOUND) {
                    assertThat(catalogs.texts("app", Fixtures.locale(tag))).containsEntry("id", text);
                }
            }
        }
    }

    @Test
    void checkFindsFaultsWithTheirFileAndLine() {
        Fixtures.write(folder, "en/app.properties", "hello=Hello, {name}\ncats={n, plural, one{# cat} other{# cats}}");
        Path file = Fixtures.write(
                folder, "ru/app.properties", "hello=Привет, {nmae}\ncats={n, plural, one{# кот} other{# котов}}");

        assertThat(files().check())
                .extracting(Finding::location, Finding::line, Finding::rule)
                .containsExactly(
                        tuple(file.toString(), 1, "unknown-placeholder"),
                        tuple(file.toString(), 1, "dropped-placeholder"),
                        tuple(file.toString(), 2, "plural-form"));
    }

    @Test
    void aTextIsCheckedUnderItsCategorysFormatter() {
        Catalogs catalogs = Fixtures.translatorOn(Fixtures.store("en|app|a|Open {name}"))
                .addCategorySource(CategorySource.of("yii", Fixtures.store("en|yii|a|Open {name}"))
                        .withFormatter(Formatters.yii()))
                .buildCatalogs();

        assertThat(catalogs.check("app", "a", Locale.FRENCH, "Ouvrir l'{name}"))
                .extracting(Finding::rule, Finding::severity)
                .containsExactly(tuple("apostrophe", Finding.Severity.ERROR));
        assertThat(catalogs.check("yii", "a", Locale.FRENCH, "Ouvrir l'{name}")).isEmpty();
        assertThat(TextCheck.in(Locale.FRENCH).check("Ouvrir l'{name}", "Open {name}"))
                .extracting(Finding::rule)
                .containsExactly("apostrophe");
    }

    @Test
    void aReloadReadsOnlyTheFilesThatChanged() {
        Fixtures.write(folder, "de/app.json", "{\"a\": \"1\"}");
        Fixtures.write(folder, "fr/app.json", "{\"a\": \"1\"}");
        Fixtures.write(folder, "de/shop.json", "{\"a\": \"1\"}");
        Catalogs catalogs = files();
        List<Catalog> before = catalogs.list("app");
        Map<String, String> shop = catalogs.texts("shop", Locale.GERMAN);

        Fixtures.write(folder, "de/app.json", "{\"a\": \"22\"}");

        assertThat(catalogs.reload()).isTrue();
        assertThat(catalogs.list("app").get(0).find("a").text()).isEqualTo("22");
        assertThat(catalogs.list("app").get(1)).isSameAs(before.get(1));
        assertThat(catalogs.texts("shop", Locale.GERMAN)).isSameAs(shop);
    }

    @Test
    void aDeletedFileTakesItsCategoryAndLanguageAlong() throws IOException {
        Path file = Fixtures.write(folder, "de/shop.json", "{\"a\": \"1\"}");
        Catalogs catalogs = files();
        Files.delete(file);
        catalogs.reload();

        assertThat(catalogs.categories()).isEmpty();
        assertThat(catalogs.languages()).isEmpty();
        assertThat(Fixtures.text(catalogs.translator(), "de", "shop", "a")).isEqualTo("a");
    }

    @Test
    void changesLeaveACatalogEqualToOneThatWasBuiltWhole() {
        Random random = new Random(7);
        Map<String, String> texts = new LinkedHashMap<>();
        Catalog catalog = Catalog.of("app", Locale.GERMAN, "here", texts);
        for (int i = 0; i < 1500; i++) {
            String id = "id" + random.nextInt(700);
            texts.put(id, random.nextInt(4) == 0 ? "" : "text" + i);
            catalog = catalog.with(List.of(Message.of(id, texts.get(id))));
            assertThat(catalog.size()).isEqualTo(texts.size());
        }
        assertThat(catalog).isEqualTo(Catalog.of("app", Locale.GERMAN, "here", texts));
        assertThat(catalog.keys()).containsExactlyElementsOf(texts.keySet());
        assertThat(catalog.with(texts.keySet().stream()
                                .map(Message::untranslated)
                                .toList())
                        .hasTexts())
                .isFalse();
    }

    @Test
    void changedCopiesOfACatalogAreEqualIfTheirMessagesAre() {
        Random random = new Random(11);
        Catalog base = Catalog.of("app", Locale.GERMAN, "here", Map.of("id0", "text0", "id1", "text1"));
        List<Catalog> copies = new ArrayList<>(List.of(base));
        for (int i = 0; i < 80; i++) {
            copies.add(copies.get(random.nextInt(copies.size()))
                    .with(List.of(Message.of("id" + random.nextInt(4), "text" + random.nextInt(2)))));
        }
        for (Catalog one : copies) {
            for (Catalog other : copies) {
                assertThat(one.equals(other)).isEqualTo(one.messages().equals(other.messages()));
            }
        }
    }

    @Test
    void gettextAndTheFormatterFollowATranslatorBehindAProxy() {
        TranslatorInterface plain = Fixtures.translatorOn(Fixtures.store("de|app|Hello|Hallo"))
                .language(Locale.GERMANY)
                .currency(Currency.getInstance("CHF"))
                .build();
        TranslatorInterface proxy =
                org.mockito.Mockito.mock(TranslatorInterface.class, org.mockito.AdditionalAnswers.delegatesTo(plain));

        assertThat(Gettext.of(proxy, "app").gettext("Hello")).isEqualTo("Hallo");
        assertThat(LocaleFormatter.of(proxy).currency(1234.5)).isEqualTo("1.234,50\u00a0CHF");
    }

    @Test
    void theCatalogsInUseAreCheckedAndListedWhileTheirFilesAreBrokenOrGone() throws IOException {
        Fixtures.write(folder, "de/app.json", "{\"a\": \"{open\"}");
        Path gone = Fixtures.write(folder, "fr/app.po", "#. A note\nmsgid \"a\"\nmsgstr \"b\"\n");
        Catalogs catalogs = files();
        Fixtures.write(folder, "de/app.json", "{broken");
        Files.delete(gone);

        assertThat(catalogs.check()).extracting(Finding::rule).containsExactly("syntax");
        assertThat(catalogs.list("app"))
                .allSatisfy(catalog -> assertThat(catalog.find("a").notes()).isEmpty());
    }

    @Test
    void aQuotedPlaceholderBesideOneThatIsShownIsOnlyAWarning() {
        assertThat(files().check("app", "Hello {name}", Locale.GERMAN, "Hallo {name}, tippe '{name}'"))
                .extracting(Finding::rule, Finding::severity)
                .containsExactly(tuple("apostrophe", Finding.Severity.WARNING));
        assertThat(files().check("app", "Hello {name}", Locale.FRENCH, "{name}, l'{name}"))
                .extracting(Finding::severity)
                .containsExactly(Finding.Severity.ERROR);
    }
}
