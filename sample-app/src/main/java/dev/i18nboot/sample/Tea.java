package dev.i18nboot.sample;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** A product. Its name and description are the messages {@code <id>.name} and {@code <id>.description}. */
public record Tea(String id, BigDecimal price, int stock, int reviews, LocalDate harvested, String colour) {

    static final List<Tea> ALL = List.of(
            new Tea("sencha", new BigDecimal("12.50"), 21, 1284, LocalDate.of(2026, 5, 2), "#6f9a5b"),
            new Tea("assam", new BigDecimal("9.80"), 3, 42, LocalDate.of(2026, 6, 18), "#a5552f"),
            new Tea("oolong", new BigDecimal("18.00"), 1, 5, LocalDate.of(2026, 4, 21), "#c99a3c"),
            new Tea("mint", new BigDecimal("6.40"), 0, 2, LocalDate.of(2026, 7, 9), "#3f8f83"));

    static Tea withId(String id) {
        return ALL.stream()
                .filter(tea -> tea.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }
}
