package dev.i18nboot.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.MessageFormat;
import dev.i18nboot.TranslatorInterface;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;

/** The ways to get a message. Each holds the messages of all kinds, in {@code ru} files, and is asked in {@code ru-RU}. */
public enum Contender {
    MESSAGE_SOURCE,
    TRANSLATE,
    BUNDLE,
    RELOADABLE,
    ICU,
    HASH_MAP;

    static final Locale RUSSIA = Locale.forLanguageTag("ru-RU");

    /** One call, with its arguments in both forms. */
    interface Call {
        @Nullable
        String get(String key, Object[] arguments, Map<String, Object> parameters, boolean withDefault);
    }

    @EnableAutoConfiguration
    static class Application {}

    boolean supports(Kind kind) {
        return switch (this) {
            case MESSAGE_SOURCE -> true;
            case TRANSLATE -> kind != Kind.MISSING;
            case BUNDLE, RELOADABLE -> !kind.needsIcu();
            case ICU -> kind.needsIcu();
            case HASH_MAP -> kind == Kind.PLAIN;
        };
    }

    Call create(Path folder) throws IOException {
        Map<String, String> texts = new HashMap<>();
        for (Kind kind : EnumSet.complementOf(EnumSet.of(Kind.MISSING))) {
            IntStream.range(0, Kind.KEYS)
                    .forEach(i -> texts.put(kind.key(i), this == TRANSLATE ? kind.named(i) : kind.positional(i)));
        }
        byte[] file = texts.entrySet().stream()
                .map(text -> text.getKey() + "=" + text.getValue() + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        Support.write(folder.resolve("ru/app.properties"), file);
        Support.write(folder.resolve("bundle_ru.properties"), file);
        return switch (this) {
            case MESSAGE_SOURCE -> through(start(folder).getBean(MessageSource.class));
            case TRANSLATE -> {
                TranslatorInterface translator = start(folder).getBean(TranslatorInterface.class);
                yield (key, arguments, parameters, withDefault) -> translator.translate(key, parameters, "app", RUSSIA);
            }
            case BUNDLE, RELOADABLE -> through(springs(folder));
            case ICU -> {
                Map<String, MessageFormat> cached = new HashMap<>();
                yield (key, arguments, parameters, withDefault) -> cached.computeIfAbsent(
                                key, absent -> new MessageFormat(texts.get(absent), RUSSIA))
                        .format(arguments);
            }
            case HASH_MAP -> (key, arguments, parameters, withDefault) -> texts.get(key);
        };
    }

    /** One of Spring's two sources, on {@code bundle_ru.properties}. */
    MessageSource springs(Path folder) throws IOException {
        AbstractResourceBasedMessageSource source;
        if (this == BUNDLE) {
            ResourceBundleMessageSource bundles = new ResourceBundleMessageSource();
            bundles.setBundleClassLoader(Support.loaderOf(folder));
            bundles.setBasename("bundle");
            source = bundles;
        } else {
            source = new ReloadableResourceBundleMessageSource();
            source.setBasename("file:" + folder.resolve("bundle"));
        }
        source.setDefaultEncoding("UTF-8");
        source.setFallbackToSystemLocale(false);
        return source;
    }

    private static ApplicationContext start(Path folder) {
        return SpringApplication.run(
                Application.class,
                "--spring.main.banner-mode=off",
                "--logging.level.root=warn",
                "--i18n.translations.*.base-path=file:" + folder);
    }

    private static Call through(MessageSource source) {
        return (key, arguments, parameters, withDefault) -> withDefault
                ? source.getMessage(key, arguments, "Нет текста", RUSSIA)
                : source.getMessage(key, arguments, RUSSIA);
    }
}
