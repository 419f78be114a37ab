package dev.i18nboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.core.LocaleFormatter;
import dev.i18nboot.core.TranslatorBuilder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PresentationTest {

    @Test
    void theFormatterFollowsTheTranslatorsLocaleZoneAndCurrency() {
        LocaleFormatter format = LocaleFormatter.of(new TranslatorBuilder()
                .language(Locale.GERMANY)
                .timeZone(ZoneId.of("Asia/Tokyo"))
                .currency(Currency.getInstance("CHF"))
                .build());
        Instant now = Instant.parse("2030-01-01T20:00:00Z");
        assertThat(Stream.of(
                                format.decimal(1234.5),
                                format.percent(0.25),
                                format.currency(5),
                                format.currency(5, "USD"),
                                format.compact(2_500_000),
                                format.date(now),
                                format.time(now),
                                format.relativeTime(now.minusSeconds(7300), now),
                                format.relativeTime(LocalDate.of(2030, 1, 1), now),
                                format.duration(Duration.ofMinutes(65)),
                                format.size(1_550_001),
                                format.list(List.of("a", "b", "c")),
                                format.decimal(null))
                        .map(text -> text.replace('\u00a0', ' ')))
                .containsExactly(
                        "1.234,5",
                        "25 %",
                        "5,00 CHF",
                        "5,00 $",
                        "2,5 Mio.",
                        "02.01.2030",
                        "05:00",
                        "vor 2 Stunden",
                        "gestern",
                        "1 Stunde, 5 Minuten",
                        "1,6 MB",
                        "a, b und c",
                        "");
    }

    @Test
    void pseudoLocalesKeepPlaceholdersPluralsAndTags() {
        TranslatorBuilder builder = Fixtures.translatorOn(Fixtures.store(
                "en|app|k|<link>Hi</link> {name}, {n, plural, one{# cat} other{# cats}}", "ar|app|k|عربي"));
        Map<String, ?> parameters = Map.of("name", "Ann", "n", 2);
        assertThat(builder.build().translate("k", parameters, null, Fixtures.locale("en-XA")))
                .isEqualTo("<link>Hi</link> Ann, 2 cats");
        TranslatorInterface translator = builder.pseudoLocales(true).build();
        assertThat(translator.translate("k", parameters, null, Fixtures.locale("en-XA")))
                .isEqualTo("[<link>Ĥí</link> Ann, 2 çáţš ~~~~~]");
        assertThat(translator.translate("It's {name}", parameters, null, Fixtures.locale("en-XA")))
                .isEqualTo("[Íţ'š Ann ~~]");
        String mirrored = translator.translate("k", parameters, null, Fixtures.locale("ar-XB"));
        assertThat(mirrored.replaceAll("\\p{Cf}+", "|")).isEqualTo("<link>|Hi|</link> Ann, 2 |cats|");
    }
}
