package dev.i18nboot.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;

@WebMvcTest(ShopController.class)
@Import({Cart.class, MissingTranslationMarker.class})
class ShopTest {

    @Autowired
    MockMvc mvc;

    private String page(MockHttpServletRequestBuilder request) throws Exception {
        return mvc.perform(request).andReturn().getResponse().getContentAsString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en | ltr | 1,284 reviews | €12.50 | May 2, 2026",
                "de | ltr | Nur noch eine Dose | 12,50\u00a0€ | 2. Mai 2026",
                "ru | ltr | Осталась 21 банка | 42 отзыва | 2 мая 2026",
                "ja | ltr | 残り21缶 | €12.50 | 2026年5月2日",
                "ar | rtl | تقييمان | بقيت 3 علب | 2 مايو 2026"
            })
    void theHomePageIsWhollyTranslated(String language, String direction, String plural, String other, String date)
            throws Exception {
        assertThat(page(get("/").param("lang", language)))
                .contains("lang=\"" + language + "\" dir=\"" + direction + "\"", plural, other, date)
                .doesNotContain("⟦", "??");
    }

    @Test
    void theListenerMarksWhatIsMissing() throws Exception {
        assertThat(page(get("/").header("Accept-Language", "pl")))
                .contains("Zostały 3 puszki")
                .containsOnlyOnce("⟦Whole leaves, free of caffeine.⟧");
    }

    @Test
    void theCartCountsInTheVisitorsLanguage() throws Exception {
        MockHttpSession session = new MockHttpSession();
        mvc.perform(post("/cart").param("tea", "assam").session(session));
        mvc.perform(post("/cart?lang=ru").param("tea", "assam").session(session));
        assertThat(page(get("/cart?lang=ru").session(session)))
                .contains("Золотой ассам: теперь в корзине 2 шт.", "В корзине 2 товара", "19,60\u00a0€");
    }
}
