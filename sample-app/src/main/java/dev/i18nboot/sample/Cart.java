package dev.i18nboot.sample;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.springframework.web.context.annotation.SessionScope;

/** What one visitor has picked. */
@Component
@SessionScope
public class Cart {

    private final Map<Tea, Integer> tins = new LinkedHashMap<>();

    /** Some tins of one tea. */
    public record Line(Tea tea, int quantity) {

        public BigDecimal total() {
            return tea.price().multiply(BigDecimal.valueOf(quantity));
        }
    }

    /** Adds a tin, as far as the stock goes, and says how many of this tea are now in the cart. */
    public synchronized int add(Tea tea) {
        return tea.stock() == 0 ? 0 : tins.merge(tea, 1, (had, one) -> Math.min(had + one, tea.stock()));
    }

    public synchronized List<Line> lines() {
        return tins.entrySet().stream()
                .map(line -> new Line(line.getKey(), line.getValue()))
                .toList();
    }

    public int count() {
        return lines().stream().mapToInt(Line::quantity).sum();
    }

    public BigDecimal total() {
        return lines().stream().map(Line::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
