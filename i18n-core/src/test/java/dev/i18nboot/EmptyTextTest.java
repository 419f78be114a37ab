package dev.i18nboot;

import static dev.i18nboot.Fixtures.files;
import static dev.i18nboot.Fixtures.store;
import static dev.i18nboot.Fixtures.text;
import static dev.i18nboot.Fixtures.translatorOn;
import static dev.i18nboot.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.core.Gettext;
import dev.i18nboot.core.TranslatorBuilder;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.BuiltInFormat;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A text that is empty on purpose. */
class EmptyTextTest {
    @ParameterizedTest
    @EnumSource(BuiltInFormat.class)
    void itHidesTheSourceTextInEveryFormat(BuiltInFormat format, @TempDir Path folder) {
        CatalogDocument document = new CatalogDocument();
        document.add(new Entry("suffix", "{''}", 0));
        write(folder, "en/app.json", "{\"suffix\": \"s\"}");
        write(
                folder,
                "de/app." + format.extensions().get(0),
                FileFormat.write(format, document, "app", "app", Language.parse("de"), Language.parse("en")));
        Catalogs catalogs = translatorOn(files(folder).open()).buildCatalogs();
        assertThat(text(catalogs.translator(), "de", "app", "suffix")).isEmpty();
        assertThat(catalogs.texts("app", Locale.GERMAN)).containsEntry("suffix", "");
        assertThat(Gettext.of(catalogs.translator(), "app")
                        .withLocale(Locale.GERMAN)
                        .gettext("suffix"))
                .isEmpty();
        assertThat(catalogs.coverage(Locale.GERMAN).translated()).isOne();
        assertThat(catalogs.check()).isEmpty();
    }

    @Test
    void itIsEmptyUnderEveryFormatterAndInPseudoLocales() {
        for (MessageFormatterInterface formatter : List.<MessageFormatterInterface>of(
                Formatters.icu(),
                Formatters.simple(),
                Formatters.yii(),
                Formatters.spring(),
                (text, values, locale) -> text)) {
            TranslatorInterface translator = new TranslatorBuilder()
                    .pseudoLocales(true)
                    .addCategorySource(
                            CategorySource.of("*", store("en|app|suffix|{''}")).withFormatter(formatter))
                    .build();
            assertThat(text(translator, "de", "app", "suffix") + text(translator, "en-XA", "app", "suffix"))
                    .isEmpty();
        }
    }
}
