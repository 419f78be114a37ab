package dev.i18nboot;

import static dev.i18nboot.Fixtures.locale;
import static dev.i18nboot.Fixtures.store;
import static dev.i18nboot.Fixtures.translatorOn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.i18nboot.core.Formatters;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormattingTest {

    @RegisterExtension
    final LogCapture log = new LogCapture();

    private static String format(String tag, String message, Object value) {
        return translatorOn(store())
                .sourceLanguage(locale(tag))
                .timeZone(ZoneId.of("Europe/Berlin"))
                .build()
                .translate(message, Collections.singletonMap("v", value))
                .replaceAll("[\u00a0\u202f]", " ");
    }

    static Stream<Arguments> messages() {
        return Stream.of(
                arguments("de", "{v}", 1234567, "1234567"),
                arguments("de", "{v}", 1.25e10, "12500000000"),
                arguments("de", "{v}", new BigDecimal("1.50"), "1.50"),
                arguments("de", "{v, number}", "1234.5", "1.234,5"),
                arguments("en", "{v, number, ::compact-short}", 12345, "12K"),
                arguments("en", "{v, number, ::.0}", (short) 2, "2.0"),
                arguments("en", "{v, plural, one{a} other{#}}", Double.NaN, "NaN"),
                arguments("en", "{v, number, #,##0.00}", 5, " 5.00"),
                arguments("de", "{v, number, currency}", 5, "5,00 €"),
                arguments("de-CH", "{v, number, currency}", 5, "CHF 5.00"),
                arguments("en-001", "{v, number, currency}", 5, "US$5.00"),
                arguments(
                        "en",
                        "{v, number, currency}",
                        new com.ibm.icu.util.CurrencyAmount(5, Currency.getInstance("JPY")),
                        "¥5"),
                arguments(
                        "en",
                        "{v, number, ::unit-width-iso-code}",
                        new com.ibm.icu.util.CurrencyAmount(5, Currency.getInstance("EUR")),
                        "EUR 5.00"),
                arguments("fr", "{v, spellout}", 21, "vingt-et-un"),
                arguments("en", "{v, ordinal}", 23, "23rd"),
                arguments("en", "{v, duration}", Duration.ofMinutes(61), "1:01:00"),
                arguments("en", "{v}", Duration.ofMinutes(61), "1 hour, 1 minute"),
                arguments("en", "{v, plural, one{one} other{{v, number,0.0} more}}", 1, "1.0 more"),
                arguments("en", "{v, plural, offset:1 =1{you} one{you and #} other{you and # more}}", 2, "you and 1"),
                arguments("ru", "{v, plural, one{a} few{b} many{c} other{d}}", 4294967301L, "a"),
                arguments("en", "{v, selectordinal, two{#nd} other{#th}}", 22, "22nd"),
                arguments("en", "{v, choice, 0#none|1#one|1<many}", 1.5, "many"),
                arguments("en", "{v, select, SECONDS{s} other{?}}", ChronoUnit.SECONDS, "s"),
                arguments("en", "{v, select, true{yes} other{no}}", true, "yes"),
                arguments("en", "{v, plural, other{first-name {v, select, other{a.b}}}}", 1, "first-name a.b"),
                arguments("en", "[{v}{v, plural, other{#}}{v, date}]", null, "[]"),
                arguments("en", "'{v}' isn't ''{v}''", "{v}", "{v} isn't '{v}'"),
                arguments("de", "{v}", LocalDate.of(2030, 1, 2), "02.01.30"),
                arguments("de", "{v}", LocalTime.of(3, 4), "03:04"),
                arguments("de", "{v}", YearMonth.of(2030, 5), "Mai 2030"),
                arguments("de", "{v}", MonthDay.of(2, 29), "29. Februar"),
                arguments("de", "{v}", DayOfWeek.SUNDAY, "Sonntag"),
                arguments("de", "{v}", Instant.parse("2030-07-01T10:00:00Z"), "01.07.30, 12:00"),
                arguments("de", "{v, time, short}", LocalDateTime.of(2030, 3, 31, 2, 30), "02:30"),
                arguments("de", "{v, time,HH:mm xxx}", OffsetDateTime.parse("2030-01-01T23:30-03:30"), "23:30 -03:30"),
                arguments("de", "{v, date,yyyy-MM-dd}", LocalDate.of(1400, 1, 1), "1400-01-01"),
                arguments("de", "{v, date, ::yMMMM}", 86_400_000L * 40, "Februar 1970"),
                arguments("de", "{v, date, short}", new java.sql.Date(0), "01.01.70"),
                arguments("ar-u-nu-arab", "{v, number}", 12, "١٢"),
                arguments("qqq", "{v, number}", 1234.5, "1,234.5"),
                arguments("en", "a {v, plural, other{#}} b", "x", "a x b"),
                arguments("en", "a {w, plural, other{#}} b", 1, "a {w} b"),
                arguments("en", "{v, number} left", "many", "many left"),
                arguments("en", "{v, number}", "1e999999999", "1e999999999"),
                arguments("en", "{v, numbr}", 1, "{v, numbr}"),
                arguments("en", "{v, number, ::nonsense}", 1, "{v, number, ::nonsense}"));
    }

    @ParameterizedTest(name = "{0}: {1} with {2} gives {3}")
    @MethodSource("messages")
    void formats(String tag, String message, Object value, String expected) {
        assertThat(format(tag, message, value)).isEqualTo(expected);
    }

    @Test
    void anArrayShowsItsItemsAsAListDoes() {
        assertThat(format("en", "{v}", new String[] {"png", "jpg"})).isEqualTo("[png, jpg]");
        assertThat(Formatters.simple().format("{v}", Map.of("v", new int[] {1, 2}), Locale.US))
                .isEqualTo("[1, 2]");
    }

    @Test
    void namesMayHoldDotsAndHyphensAndAMissingOneStaysAndIsLoggedOnce() {
        TranslatorInterface translator = translatorOn(store()).build();
        for (int i = 0; i < 2; i++) {
            assertThat(translator.translate(
                            "{user.name} { first-name } {a.b, number}", Map.of("user.name", "A", "first-name", "B")))
                    .isEqualTo("A B {a.b}");
        }
        assertThat(log.lines()).singleElement().asString().contains("{a.b}, which the call does not pass");
    }

    @Test
    void theConfiguredCurrencyAndTheRequestsZoneWin() {
        TranslatorInterface translator = translatorOn(store())
                .currency(Currency.getInstance("EUR"))
                .timeZone(ZoneOffset.UTC)
                .currentTimeZone(() -> ZoneId.of("Asia/Tokyo"))
                .build();
        assertThat(translator.t("app", "{0, number, currency} {1, time,HH}", 3, Instant.EPOCH))
                .isEqualTo("€3.00 09");
    }

    @Test
    void simpleAndYiiLeaveApostrophesAloneWhereIcuWouldNot() {
        assertThat(Formatters.simple().format("l'{a} {{a}} {b, number} {c}", Map.of("a", 1000), Locale.US))
                .isEqualTo("l'1000 {1000} {b, number} {c}");
        assertThat(Formatters.yii().format("'{a}'", Map.of("a", 1), Locale.US)).isEqualTo("'1'");
        assertThat(Formatters.yii().format("{a, date,yyyy}''", Map.of("a", 1_000_000_000), Locale.US))
                .isEqualTo("2001'");
    }

    @ParameterizedTest
    @ValueSource(ints = {65, 300, 5000})
    void nestingPastTheLimitIsABrokenMessage(int depth) {
        String message = "{v,select,other{'}}'".repeat(depth) + "}}".repeat(depth);
        assertThat(format("en", message, 1)).isEqualTo(message);
        assertThat(log.lines()).singleElement().asString().contains("limit of 64");
    }

    @Test
    void nestingAtTheLimitAndLongFlatMessagesWork() {
        assertThat(format("en", "{v,select,other{".repeat(64) + "x" + "}}".repeat(64), 1))
                .isEqualTo("x");
        assertThat(format("en", "{v,select,other{x}}".repeat(900), 1)).isEqualTo("x".repeat(900));
    }
}
