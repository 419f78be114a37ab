package dev.i18nboot;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.ULocale;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.core.TranslatorBuilder;
import dev.i18nboot.internal.values.FormatSettings;
import dev.i18nboot.internal.values.LocaleFormats;
import dev.i18nboot.internal.values.Style;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Format;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares results with ICU4J's own, in every locale that it has. */
class FastPathsTest {

    private static final List<String> ZONES = List.of(
            "UTC", "Europe/Berlin", "America/St_Johns", "Asia/Kathmandu", "Australia/Lord_Howe", "Pacific/Apia");
    private static final String FORMS = "zero{z#} one{o#} two{t#} few{f#} many{m#} other{x#}";
    private static final List<String> NUMBERS = List.of(
            "{v,number}",
            "{v,number,integer}",
            "{v,number,currency}",
            "{v,plural," + FORMS + "}",
            "{v,selectordinal," + FORMS + "}",
            "{v,plural,offset:2 =1{e#} " + FORMS + "}");
    private static final List<String> DATES =
            List.of("{v,date,short}", "{v,date}", "{v,date,long}", "{v,date,full}", "{v,time,short}", "{v,time}");
    private static final List<String> FIELDS = List.of(
            "y",
            "yy",
            "yyy",
            "yyyy",
            "yyyyy",
            "M",
            "MM",
            "MMM",
            "MMMM",
            "MMMMM",
            "LL",
            "LLLL",
            "d",
            "dd",
            "E",
            "EEEE",
            "EEEEE",
            "c",
            "cccc",
            "a",
            "aaaaa",
            "H",
            "HH",
            "h",
            "hh",
            "K",
            "k",
            "mm",
            "s",
            "G",
            "B",
            "z",
            "' o''k '",
            "''",
            ".",
            " ",
            "年");

    private final Random random = new Random(20260303);

    @Test
    void everyLocaleGivesIcusText() {
        List<Locale> locales = new ArrayList<>(
                Stream.of(ULocale.getAvailableLocales()).map(ULocale::toLocale).toList());
        Stream.of(
                        "en-US-u-nu-deva",
                        "ja-JP-u-ca-japanese",
                        "he-IL-u-ca-hebrew",
                        "ar-SA-u-ca-islamic",
                        "en-US-u-nu-roman",
                        "zh-CN-u-nu-hanidec",
                        "de-DE-u-hc-h12",
                        "en-US-u-cf-account",
                        "en-US-u-nu-mathbold")
                .map(Locale::forLanguageTag)
                .forEach(locales::add);
        for (Locale locale : locales) {
            String zone = pick(ZONES);
            TranslatorInterface translator = translator(locale, zone);
            for (String pattern : NUMBERS) {
                boolean hasCurrency = !new MessageFormat("{0,number,currency}", locale)
                        .format(new Object[] {1})
                        .matches(".*(XXX|¤).*");
                compare(
                        translator,
                        locale,
                        zone,
                        pattern,
                        hasCurrency || !pattern.contains("currency") ? 30 : 0,
                        this::number);
            }
            String generated =
                    "{v,date," + Stream.generate(() -> pick(FIELDS)).limit(4).collect(Collectors.joining("-")) + "}";
            Stream.concat(DATES.stream(), Stream.of(generated))
                    .forEach(pattern -> compare(translator, locale, zone, pattern, 8, this::date));
        }
    }

    @Test
    void generatedMessagesGiveIcusText() {
        for (String tag : List.of("en-US", "ru-RU", "ar-EG", "hi-IN", "cy-GB", "fr-FR")) {
            Locale locale = Locale.forLanguageTag(tag);
            TranslatorInterface translator = translator(locale, "UTC");
            for (int i = 0; i < 300; i++) {
                compare(translator, locale, "UTC", message(3), 6, this::number);
            }
        }
    }

    @Test
    void aPseudoLocaleChangesOnlyTheLettersOfGeneratedMessages() {
        TranslatorInterface translator =
                new TranslatorBuilder().pseudoLocales(true).build();
        for (int i = 0; i < 500; i++) {
            String message = message(3);
            Map<String, ?> parameters = Map.of("v", i % 4, "s", "a");
            assertThat(translator
                            .translate(message, parameters, null, Locale.forLanguageTag("ar-XB"))
                            .replaceAll("\\p{Cf}", ""))
                    .as(message)
                    .isEqualTo(translator.translate(message, parameters));
        }
    }

    @Test
    void theFastPathsAreTakenInCommonLocales() {
        for (String tag : List.of("en-US", "ru-RU", "de-CH", "hi-IN", "ar-EG", "ja-JP")) {
            LocaleFormats formats = FormatSettings.DEFAULTS.formats(Locale.forLanguageTag(tag));
            assertThat(List.of(
                            formats.number(),
                            formats.number(Style.CURRENCY),
                            formats.date(new Style("date", "long")),
                            formats.date(new Style("time", "short"))))
                    .as(tag)
                    .extracting("direct")
                    .doesNotContainNull();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{v,date,full} {v,time}", "{v,date,G y MMMM d HH:mm:ss zzzz}"})
    void threadsThatShareADateMessageEachGetTheirOwnText(String pattern) throws Exception {
        TranslatorInterface translator = translator(Locale.GERMANY, "UTC");
        List<Callable<Set<String>>> threads = new ArrayList<>();
        List<Set<String>> expected = new ArrayList<>();
        for (String zone : ZONES) {
            Date date = date();
            Map<String, ?> parameters =
                    Map.of("v", date.toInstant().plus(Duration.ofDays(1)).atZone(ZoneId.of(zone)));
            expected.add(Set.of(translator.translate(pattern, parameters)));
            threads.add(() -> Stream.generate(() -> translator.translate(pattern, parameters))
                    .limit(20_000)
                    .collect(Collectors.toSet()));
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads.size());
        List<Set<String>> actual = new ArrayList<>();
        for (Future<Set<String>> result : pool.invokeAll(threads)) {
            actual.add(result.get());
        }
        pool.shutdown();
        assertThat(actual).isEqualTo(expected).doesNotHaveDuplicates();
    }

    private static TranslatorInterface translator(Locale locale, String zone) {
        return new TranslatorBuilder()
                .sourceLanguage(locale)
                .timeZone(ZoneId.of(zone))
                .build();
    }

    private static void compare(
            TranslatorInterface translator, Locale locale, String zone, String pattern, int times, Supplier<?> values) {
        MessageFormat icu = new MessageFormat(pattern, locale);
        for (Format format : icu.getFormats()) {
            if (format instanceof DateFormat dates) {
                dates.setTimeZone(com.ibm.icu.util.TimeZone.getTimeZone(zone));
            }
        }
        for (int i = 0; i < times; i++) {
            Map<String, Object> parameters = Map.of("v", values.get(), "s", i % 2 == 0 ? "a" : "{b}");
            assertThat(translator.translate(pattern, parameters))
                    .as("%s with %s in %s, %s", pattern, parameters, locale, zone)
                    .isEqualTo(icu.format(parameters));
        }
    }

    private String message(int depth) {
        return Stream.generate(() -> switch (random.nextInt(depth == 0 ? 3 : 7)) {
                    case 0, 1 ->
                        pick(List.of("text ", "it's ", "''", "'{'x", "'{v}' ", "# ", "'#' ", "| ", "a.b-c ", "{s}"));
                    case 2 ->
                        pick(List.of(
                                "{v,number}",
                                "{ v , number , percent }",
                                "{v,number,0.00}",
                                "{v,number,::compact-short}",
                                "{v,number,::.0}",
                                "{v,ordinal}"));
                    case 3 -> "{s,select,a{" + message(depth - 1) + "} other{" + message(depth - 1) + "}}";
                    case 4 -> "{v,choice,0#no|1#one|1<{s}}";
                    default ->
                        "{v,plural," + pick(List.of("", "offset:1 ")) + "=2{#} one{" + message(depth - 1)
                                + "} few{#f} other{" + message(depth - 1) + "}}";
                })
                .limit(random.nextInt(4))
                .collect(Collectors.joining());
    }

    private Number number() {
        long any = random.nextLong() >> random.nextInt(64);
        return switch (random.nextInt(9)) {
            case 0, 1 -> (Number) random.nextInt(random.nextBoolean() ? 25 : 1200);
            case 2 -> (Number) any;
            case 3 -> (Number) ((double) any / pick(List.of(1, 8, 10, 100, 1000, 2000, 10_000)));
            case 4 -> (Number) (random.nextGaussian() * Math.pow(10, random.nextInt(20) - 5));
            case 5 -> BigDecimal.valueOf(any, random.nextInt(7) - 1);
            case 6 -> BigInteger.valueOf(any).shiftLeft(random.nextInt(8));
            case 7 -> (Number) (random.nextInt(2200) * 1_000_000L);
            default ->
                pick(List.<Number>of(
                        -0.0,
                        -0.0004,
                        0.5,
                        2.5,
                        1.0,
                        1.0005,
                        999.9996,
                        1.5f,
                        Long.MIN_VALUE,
                        Long.MAX_VALUE,
                        Integer.MIN_VALUE,
                        1e300,
                        Double.NEGATIVE_INFINITY));
        };
    }

    private Date date() {
        long years = pick(List.of(60L, 60L, 60L, 900L, 9000L));
        return Date.from(Instant.ofEpochMilli((long) ((random.nextDouble() * 2 - 1) * years * 31_556_952_000.0)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Text, and maybe a select or plural with more of the same inside. */
    private static String nested(Random random, int depth, boolean inPlural) {
        String text = List.of("", "a", "я ", "x".repeat(120), inPlural ? "# b" : "b", inPlural ? "#" : "")
                .get(random.nextInt(6));
        String argument = switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 1 ->
                "{1,select,f{" + nested(random, depth - 1, false) + "} other{" + nested(random, depth - 1, false)
                        + "} m{M}}";
            case 2 ->
                "{0,plural," + List.of("", "", "offset:1 ", "=2{two #} ").get(random.nextInt(4)) + "one{"
                        + nested(random, depth - 1, true) + "} few{" + nested(random, depth - 1, true) + "} other{"
                        + nested(random, depth - 1, true) + "}}";
            case 3 -> "{1}";
            default -> "";
        };
        return text + argument + (random.nextBoolean() ? "" : ".");
    }

    @Test
    void textCopiedIntoTheBranchesOfSelectsAndPluralsGivesIcusResult() {
        Random random = new Random(21);
        Locale russian = Locale.forLanguageTag("ru");
        for (int i = 0; i < 2000; i++) {
            String message = nested(random, 3, false);
            Object count =
                    List.of(0, 1, 2L, 21, 999, 1000, -1, 1.5, 5_000_000_001L).get(random.nextInt(9));
            Map<String, Object> parameters =
                    Map.of("0", count, "1", List.of("f", "m", "other", "?").get(random.nextInt(4)));
            assertThat(Formatters.icu().format(message, parameters, russian))
                    .as(message)
                    .isEqualTo(new com.ibm.icu.text.MessageFormat(message, russian).format(parameters));
        }
    }
}
