package dev.i18nboot.benchmarks;

import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/** The kinds of message that are measured. Parameters are positional, or named {@code a} and {@code b}. */
public enum Kind {
    PLAIN("No arguments", "Ваша корзина пока пуста", i -> List.of()),
    STRINGS("Two strings", "Здравствуйте, {0}! Заказ {1} отправлен", i -> List.of("Анна", "A-" + i)),
    NUMBER(
            "A number",
            "На счёте {0,number} баллов",
            i -> List.of(i % 2 == 0 ? (Object) (i * 731) : (Object) (i * 7.25))),
    DATE(
            "A date",
            "Доставим {0,date,long}",
            i -> List.of(Date.from(Instant.parse("2026-01-01T12:00:00Z").plus(Duration.ofHours(5L * i))))),
    PLURAL(
            "A plural",
            "В корзине {0,plural,one{# товар} few{# товара} many{# товаров} other{# товара}}",
            i -> List.of(i % 200)),
    SELECT(
            "A select around a plural",
            "{1,select,female{Она купила {0,plural,one{# книгу} few{# книги} many{# книг} other{# книги}}} other{Он купил {0,plural,one{# книгу} few{# книги} many{# книг} other{# книги}}}}",
            i -> List.of(i % 200, i % 3 == 0 ? "female" : "male")),
    MISSING("Missing, with a default", "", i -> List.of());

    static final int KEYS = 2000;

    final String title;
    private final String pattern;

    @SuppressWarnings("ImmutableEnumChecker") // a pure function
    private final IntFunction<List<?>> arguments;

    Kind(String title, String pattern, IntFunction<List<?>> arguments) {
        this.title = title;
        this.pattern = pattern;
        this.arguments = arguments;
    }

    String key(int i) {
        // Interned, as the constants in an application's code are.
        return ("shop." + name().toLowerCase(Locale.ROOT) + ".message" + i).intern();
    }

    String positional(int i) {
        return pattern + " №" + i;
    }

    String named(int i) {
        return positional(i).replace("{0", "{a").replace("{1", "{b");
    }

    Object[] arguments(int i) {
        return arguments.apply(i).toArray();
    }

    Map<String, Object> parameters(int i) {
        Object[] values = arguments(i);
        return values.length == 0
                ? Map.of()
                : values.length == 1 ? Map.of("a", values[0]) : Map.of("a", values[0], "b", values[1]);
    }

    boolean needsIcu() {
        return this == PLURAL || this == SELECT;
    }
}
