package dev.i18nboot.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.TranslatorInterface;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.ActiveProfiles;

@SpringBootTest
@ActiveProfiles("database")
class DatabaseProfileTest {

    @Test
    void rowsLieAboveTheFiles(@Autowired TranslatorInterface translator) {
        assertThat(Stream.of("home.title", "nav.cart").map(translator::translate))
                .containsExactly("The new harvest is in", "Cart");
    }
}
