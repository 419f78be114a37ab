package dev.i18nboot.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/** Where a Boot application has the messages that Spring, too, can format. */
public enum Home {
    /** In bundles, with the starter switched off. */
    SPRING("--i18n.enabled=false"),
    IDLE(),
    IN_USE("--i18n.languages=en,ru"),
    CATALOGS();

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> settings;

    Home(String... settings) {
        this.settings = List.of(settings);
    }

    static Stream<Kind> kinds() {
        return Stream.of(Kind.values()).filter(kind -> !kind.needsIcu());
    }

    ApplicationContext start(Path folder) throws IOException {
        byte[] file = kinds().filter(kind -> kind != Kind.MISSING)
                .flatMap(kind ->
                        IntStream.range(0, Kind.KEYS).mapToObj(i -> kind.key(i) + "=" + kind.positional(i) + "\n"))
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        Support.write(folder.resolve(this == CATALOGS ? "messages/ru/app.properties" : "messages_ru.properties"), file);
        if (this != CATALOGS) {
            Support.write(folder.resolve("messages.properties"), "title=Shop".getBytes(UTF_8));
        }
        return new SpringApplicationBuilder(
                        new DefaultResourceLoader(Support.loaderOf(folder)), Contender.Application.class)
                .properties("spring.main.banner-mode=off", "logging.level.root=warn")
                .run(settings.toArray(String[]::new));
    }
}
