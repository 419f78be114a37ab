package dev.i18nboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.core.Gettext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TenantsTest {
    private String tenant;

    private static Catalog catalog(String tag, String... texts) {
        return Catalog.of(
                "app",
                Fixtures.locale(tag),
                tag,
                Stream.of(texts)
                        .map(text -> text.split("=", 2))
                        .collect(Collectors.toMap(text -> text[0], text -> text[1])));
    }

    private Catalogs on(Catalog... all) {
        return Fixtures.translatorOn((CatalogStore) () -> List.of(all))
                .currentTenant(() -> tenant)
                .pseudoLocales(true)
                .buildCatalogs();
    }

    private String text(Catalogs catalogs, String who, String tag, String id) {
        tenant = who;
        return catalogs.translator().translate(id, Map.of("n", 2), null, Fixtures.locale(tag));
    }

    @Test
    void noOrderOfLookUpsLetsOneTenantSeeAnothersText() {
        Catalogs catalogs = on(
                catalog("de", "a=Kunde", "n={n} Kunden"),
                catalog("de", "a=Patient", "n={n} Patienten", "own=Praxis").withTenant("clinic"),
                catalog("de", "a=Mandant").withTenant("firm"));
        Map<String, List<String>> expected = Map.of(
                "clinic",
                List.of("Patient", "2 Patienten", "Praxis"),
                "firm",
                List.of("Mandant", "2 Kunden", "own"),
                "other",
                List.of("Kunde", "2 Kunden", "own"));
        Random random = new Random(3);
        for (int i = 0; i < 500; i++) {
            String who = List.of("clinic", "firm", "other").get(random.nextInt(3));
            int which = random.nextInt(3);
            assertThat(text(
                            catalogs,
                            who,
                            random.nextBoolean() ? "de" : "de-CH",
                            List.of("a", "n", "own").get(which)))
                    .isEqualTo(expected.get(who).get(which));
            assertThat(catalogs.texts("app", Locale.GERMAN).get("a"))
                    .isEqualTo(expected.get(who).get(0));
            assertThat(Gettext.of(catalogs.translator(), "app")
                            .withLocale(Locale.GERMAN)
                            .gettext("a"))
                    .isEqualTo(expected.get(who).get(0));
        }
    }

    @Test
    void listsAndExplanationsShowOnlyTheSharedCatalogsAndTheTenants() {
        Catalogs catalogs =
                on(catalog("en", "a=Customer"), catalog("fr", "secret={x").withTenant("clinic"));
        tenant = "firm";

        assertThat(catalogs.languages()).containsExactly(Locale.ENGLISH);
        assertThat(catalogs.list("app")).hasSize(1);
        assertThat(catalogs.check()).isEmpty();
        assertThat(catalogs.coverage(Locale.FRENCH).total()).isOne();
        assertThat(catalogs.explain("app", "secret", Locale.FRENCH).attempts())
                .extracting(Explanation.Attempt::location)
                .doesNotContain("fr");
        assertThat(catalogs.withTenant("clinic").check()).hasSize(1);
    }

    @Test
    void aTenantsTextBeatsASharedRegionalOneButNotATranslation() {
        Catalogs catalogs = on(
                catalog("de-AT", "a=Kundschaft", "b=B"),
                catalog("de", "a=Patient").withTenant("clinic"),
                catalog("en", "b=Ward", "c=Nurse").withTenant("clinic"));

        assertThat(Stream.of("a", "b", "c").map(id -> text(catalogs, "clinic", "de-AT", id)))
                .containsExactly("Patient", "B", "Nurse");
        assertThat(text(catalogs, "clinic", "en-XA", "c")).contains("Ñ");
        assertThat(text(catalogs, null, "en-XA", "c")).doesNotContain("Ñ");
    }

    @Test
    void aTenantsFewTextsDoNotHideTheClosestSharedLanguage() {
        Catalogs catalogs = on(
                catalog("pt-BR", "a=cliente", "b=salvar"),
                catalog("pt", "a=paciente").withTenant("clinic"));

        assertThat(Stream.of("a", "b").map(id -> text(catalogs, "clinic", "pt", id)))
                .containsExactly("paciente", "salvar");
    }

    @Test
    void aReadersTextsAreNeverKept() {
        Catalogs catalogs = Fixtures.translatorOn((id, category, locale) -> tenant)
                .addCategorySource(CategorySource.of("*", Fixtures.store("de|app|a|x")))
                .buildCatalogs();
        for (String who : List.of("clinic", "firm")) {
            assertThat(text(catalogs, who, "de", "a")).isEqualTo(who);
            assertThat(catalogs.texts("app", Locale.GERMAN)).containsEntry("a", who);
        }
    }
}
