package dev.i18nboot.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.spring.internal.messagesource.FastBundles;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.MessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;

/** Generated bundles, settings, locales and arguments give the same with the starter as without it: texts and exceptions. */
class BundleEqualityTest {
    private static final List<String> PIECES = List.of(
            "word",
            " ",
            "ü",
            "'",
            "''",
            "{0}",
            "{1}",
            "{2}",
            "{0}",
            "{1}",
            "'{'",
            "}",
            "{",
            "{x}",
            "{ 0}",
            "{7}",
            "{0,number}",
            "{1, number, integer}",
            "{0,number,currency}",
            "{1,number,percent}",
            "{0,number,#}",
            "{1,number,#,##0.00 ¤}",
            "{0,number,000.#;(#)}",
            "{0,number,0.0E0}",
            "{1,number,'#'#.##}",
            "{0,date}",
            "{1,date,short}",
            "{0,DATE,long}",
            "{1,date,full}",
            "{0,time}",
            "{1,time,short}",
            "{0,time,full}",
            "{1,date,MMMM}",
            "{0,date,LLLL yy G}",
            "{1,date,EEE 'o''clock' '' K:mm a k}",
            "{0,date,D/w}",
            "{0,,x}",
            "{0,plural,other{#}}",
            "{0,choice,0#none|1#one|1<{0} of {1,number}}",
            "{1,choice,-1<it''s|2#{broken}}",
            "{0,choice,}",
            "{0,choice,0#{");
    private static final List<String> FILES =
            List.of("", "_de", "_de_AT", "_tr", "_zh", "_zh_TW", "_no", "_sr_Latn", "_en");
    private static final List<Locale> LOCALES = Stream.concat(
                    Stream.of(
                                    "de",
                                    "de-AT",
                                    "de-CH",
                                    "de-XY",
                                    "en-US",
                                    "en-IN",
                                    "fr",
                                    "ru",
                                    "zh-TW",
                                    "zh-Hant",
                                    "nb",
                                    "sr-Latn-RS",
                                    "ar-EG",
                                    "fa",
                                    "th-TH",
                                    "hi-IN-u-nu-deva",
                                    "ja-JP-u-ca-japanese",
                                    "und",
                                    "en-XA")
                            .map(Locale::forLanguageTag),
                    Stream.of((Locale) null))
            .toList();
    private static final int KEYS = 30;

    private static <T> T any(Random random, List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    @SuppressWarnings("JavaUtilDate")
    private static Object argument(Random random) {
        return switch (random.nextInt(14)) {
            case 0 -> "it's {0}";
            case 1 -> random.nextInt(4) - 1;
            case 2 -> random.nextLong() >> random.nextInt(64);
            case 3 -> random.nextInt(200_000) / 2000.0 - 3;
            case 4 -> random.nextGaussian() * Math.pow(10, random.nextInt(20) - 6);
            case 5 -> BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(7) - 1);
            case 6 ->
                any(
                        random,
                        List.of(
                                Double.NaN,
                                -0.0,
                                Double.NEGATIVE_INFINITY,
                                1.1f,
                                (short) 7,
                                Long.MIN_VALUE,
                                BigInteger.TEN.pow(25),
                                new AtomicLong(1234)));
            case 7, 8 -> new Date(random.nextLong() % 4_000_000_000_000L);
            case 9 -> new java.sql.Timestamp(random.nextLong() >> 18);
            case 10 -> any(random, List.of(LocalDate.of(2030, 1, 2), true, List.of(1), Map.of("0", "named")));
            case 11 ->
                new DefaultMessageSourceResolvable(
                        new String[] {"k" + random.nextInt(KEYS)}, random.nextBoolean() ? "it's" : null);
            case 12 -> null;
            default -> random.nextInt(5000);
        };
    }

    private static String bundle(Random random) {
        return IntStream.range(0, KEYS)
                .filter(key -> random.nextInt(3) == 0)
                .mapToObj(key -> "k" + key + "="
                        + IntStream.range(0, random.nextInt(4))
                                .mapToObj(i -> any(random, PIECES))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    private static String outcome(Function<MessageSource, String> call, MessageSource source) {
        try {
            return "text " + call.apply(source);
        } catch (RuntimeException e) {
            // The JVM drops the message of an exception that it throws often.
            return e instanceof IndexOutOfBoundsException ? "out of bounds" : e.toString();
        }
    }

    private static Function<MessageSource, String> call(Random random) {
        String code = "k" + random.nextInt(KEYS + 2);
        Locale locale = any(random, LOCALES);
        Object[] arguments = random.nextInt(8) == 0
                ? null
                : Stream.generate(() -> argument(random))
                        .limit(random.nextInt(4))
                        .toArray();
        String otherwise = any(random, Arrays.asList(null, "default", "it''s {0}"));
        return switch (random.nextInt(4)) {
            case 0 -> source -> source.getMessage(code, arguments, otherwise, locale);
            case 1 ->
                source -> source.getMessage(
                        new DefaultMessageSourceResolvable(new String[] {"other", code}, arguments, otherwise), locale);
            default -> source -> source.getMessage(code, arguments, locale);
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void theStarterGivesWhatSpringGives(int seed, @TempDir Path folder) {
        Random random = new Random(seed * 7919L);
        TestApplication app = new TestApplication(folder).file("common.properties", "k" + KEYS + "=common {0}");
        for (String basename : List.of("first", "texts/second")) {
            FILES.stream()
                    .filter(suffix -> suffix.isEmpty() || random.nextBoolean())
                    .forEach(suffix -> app.file(basename + suffix + ".properties", bundle(random)));
        }
        String[] settings = Stream.concat(
                        Stream.of(
                                        "always-use-message-format=true",
                                        "use-code-as-default-message=true",
                                        "fallback-to-system-locale=false",
                                        "encoding=ISO-8859-1",
                                        "cache-duration=1h",
                                        "common-messages=classpath:common.properties")
                                .filter(setting -> random.nextInt(3) == 0),
                        Stream.of("basename=first,texts.second"))
                .map("spring.messages."::concat)
                .toArray(String[]::new);
        app.withoutStarter()
                .withPropertyValues(settings)
                .run(spring -> app.runner()
                        .withPropertyValues(settings)
                        .withPropertyValues(seed % 2 == 0 ? "i18n.languages=en,de" : "idle=true")
                        .run(ours -> {
                            assertThat(ours.getBeansOfType(FastBundles.class)).hasSize(1);
                            for (int i = 0; i < 6000; i++) {
                                Function<MessageSource, String> call = call(random);
                                assertThat(outcome(call, ours)).as("call %d", i).isEqualTo(outcome(call, spring));
                            }
                        }));
    }
}
