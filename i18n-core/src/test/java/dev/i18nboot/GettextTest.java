package dev.i18nboot;

import static dev.i18nboot.Fixtures.files;
import static dev.i18nboot.Fixtures.translatorOn;
import static dev.i18nboot.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.i18nboot.core.Gettext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class GettextTest {

    private static final String PO = """
            msgid ""
            msgstr "Plural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;\\n"

            msgid "{n} cat"
            msgid_plural "{n} cats"
            msgstr[0] "kot"
            msgstr[1] "koty"
            msgstr[2] ""

            msgctxt "menu"
            msgid "Open"
            msgstr "Otwórz {0}"

            msgid "Empty"
            msgstr ""
            """;
    private static final Locale POLISH = Fixtures.locale("pl");

    @RegisterExtension
    final LogCapture log = new LogCapture();

    @TempDir
    Path folder;

    private TranslatorInterface translator() {
        write(folder, "pl/LC_MESSAGES/app.po", PO);
        write(folder, "pl/LC_MESSAGES/app.mo", "stale and never read");
        write(folder, "pl/app.pot", "a template, not a catalog");
        write(folder, "pl/other.json", "{\"Empty\": \"\", \"one\": \"@@jeden@@\"}");
        return translatorOn(files(folder).open()).language(POLISH).build();
    }

    @Test
    void theCountIsNThenCountThenTheOnlyNumber() {
        TranslatorInterface translator = translator();
        assertThat(Stream.<Map<String, ?>>of(
                                Map.of("n", "2", "count", 1),
                                Map.of("count", 2, "x", 1),
                                Map.of("x", 2, "y", "z"),
                                Map.of("x", 2, "y", 2),
                                Map.of("n", 1.5),
                                Map.of("n", 7))
                        .map(parameters -> translator.translate("{n} cat", parameters)))
                .containsExactly("koty", "koty", "koty", "kot", "koty", "7 cat");
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void contextsKeepEntriesApart() {
        assertThat(translator().withContext("menu").t("app", "Open", "x")).isEqualTo("Otwórz x");
        assertThat(translator().translate("Open")).isEqualTo("Open");
    }

    @Test
    void aDomainGivesStoredTextAndTellsEmptyFromUntranslated() {
        TranslatorInterface translator = translator();
        assertThat(translator.domain("app", POLISH).translate("Open", "menu")).isEqualTo("Otwórz {0}");
        assertThat(translator.domain("app", POLISH).translate("Empty")).isNull();
        assertThat(translator.domain("other", POLISH).translate("Empty")).isEmpty();
        assertThat(translator.domain("other", POLISH).translatePlural(5, "one")).isEqualTo("jeden");
    }

    @Test
    void theFacadeFallsBackToTheGivenSingularOrPlural() {
        Gettext gettext = Gettext.of(translator(), "app");
        assertThat(List.of(
                        gettext.gettext("{n} cat"),
                        gettext.ngettext("{n} cat", "{n} cats", 3),
                        gettext.ngettext("{n} cat", "{n} cats", 9),
                        gettext.pgettext("menu", "Open"),
                        gettext.npgettext("x", "a", "b", 1),
                        gettext.dgettext("other", "Empty"),
                        gettext.dngettext("other", "one", "many", 2),
                        gettext.dpgettext("other", "menu", "Open"),
                        gettext.dnpgettext("app", "menu", "Open", "Opens", 2),
                        gettext.withLocale(Locale.GERMAN).ngettext("{n} cat", "{n} cats", 0)))
                .containsExactly(
                        "kot",
                        "koty",
                        "{n} cats",
                        "Otwórz {0}",
                        "a",
                        "Empty",
                        "jeden",
                        "Open",
                        "Otwórz {0}",
                        "{n} cats");
    }

    @Test
    void inYiisSingleFileTheContextIsTheCategory() {
        Path file = write(folder, "pl/messages.po", PO);
        MessageStoreInterface store = files(folder).withCatalog("messages").open();
        TranslatorInterface translator = translatorOn(store).language(POLISH).build();
        store.write("app\\models", POLISH, Map.of("Name", "Imię"));
        assertThat(List.of(
                        translator.t("menu", "Open", 1),
                        translator.t("app", "{n} cat", 2),
                        translator.t("app/models", "Name"),
                        translator.t("app", "Name")))
                .containsExactly("Otwórz 1", "koty", "Imię", "Name");
        assertThat(file).content(UTF_8).contains("msgctxt \"app\\\\models\"");
    }

    @Test
    void aWriteCannotLeaveTheBasePath() {
        assertThatThrownBy(() -> files(folder.resolve("base")).open().write("../../x", POLISH, Map.of("a", "b")))
                .hasMessageContaining("cannot name a file");
        assertThat(folder).isEmptyDirectory();
    }
}
