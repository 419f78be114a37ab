package dev.i18nboot.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;

@SpringBootTest
@AutoConfigureMockMvc
class AccountTest {

    @Autowired
    MockMvc mvc;

    private String submit(String path, String... pairs) throws Exception {
        MockHttpServletRequestBuilder request = post(path);
        for (int i = 0; i < pairs.length; i += 2) {
            request.param(pairs[i], pairs[i + 1]);
        }
        return mvc.perform(request).andReturn().getResponse().getContentAsString(UTF_8);
    }

    @Test
    void theEmptyFormHasLabelsAndRichText() throws Exception {
        assertThat(mvc.perform(org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get("/de/account"))
                        .andReturn()
                        .getResponse()
                        .getContentAsString(UTF_8))
                .contains(
                        ">Ihr Passwort</label>", "name=\"username\"", "<a href=\"/de/terms\">Verkaufsbedingungen</a>");
    }

    @Test
    void signUpErrorsAreInTheVisitorsLanguage() throws Exception {
        assertThat(submit("/signup?lang=ru", "username", "admin", "email", "x", "password", "short", "discount", "99"))
                .contains(
                        "Имя «admin» уже занято.",
                        "Поле «Ваш пароль» должно содержать минимум 8 символов.",
                        "неверный адрес")
                .doesNotContain("15", "⟦");
    }

    @Test
    void whatTheVisitorTypedComesBackAsEscapedText() throws Exception {
        assertThat(submit(
                        "/profile?lang=de",
                        "firstName",
                        "<b>o'k{0} ${2+2}",
                        "email",
                        "a@example.org",
                        "cupsADay",
                        "<i>"))
                .contains(
                        "value=\"&lt;b&gt;o&#39;k{0} ${2+2}\"",
                        "value=\"&lt;i&gt;\"", "Tassen am Tag muss eine ganze Zahl sein.")
                .doesNotContain("Passwort");
    }
}
