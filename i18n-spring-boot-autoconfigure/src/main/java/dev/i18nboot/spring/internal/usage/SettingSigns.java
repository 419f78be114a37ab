package dev.i18nboot.spring.internal.usage;

import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.settings.SourceSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;

/** Finds a setting that turns something on. The application may have had others under {@code i18n} all along. */
final class SettingSigns {

    private static final List<String> SWITCHES = List.of(
            "enabled",
            "pseudo-locales",
            "locale.url-prefix",
            "message-source.enabled",
            "message-source.use-id-as-default");
    private static final List<String> LANGUAGES = List.of("language", "languages", "source-language");
    private static final List<String> OTHERS = List.of("default-category", "bundles.categories");

    private SettingSigns() {}

    static @Nullable String find(Environment environment) {
        Binder settings = Binder.get(environment);
        if (values(settings, "management.endpoints.web.exposure.include").contains("i18n")) {
            return "the endpoint among those exposed";
        }
        List<String> names = namesUnderPrefix((ConfigurableEnvironment) environment);
        return names.isEmpty() ? null : find(settings, names);
    }

    private static @Nullable String find(Binder settings, List<String> names) {
        return Stream.of(
                        SWITCHES.stream()
                                .filter(key ->
                                        values(settings, "i18n." + key).stream().anyMatch("true"::equalsIgnoreCase)),
                        // YAML reads "no", the code of Norwegian, as false.
                        LANGUAGES.stream()
                                .filter(key -> values(settings, "i18n." + key).stream()
                                        .anyMatch(tag -> Language.parse(tag) != null || tag.equals("false"))),
                        OTHERS.stream()
                                .filter(key -> !values(settings, "i18n." + key).isEmpty()),
                        names.stream().filter(SourceSettings::isRecognizable).map(name -> "translations"))
                .flatMap(keys -> keys)
                .map(key -> "the setting i18n." + key)
                .findFirst()
                .orElse(null);
    }

    private static List<String> values(Binder settings, String name) {
        try {
            return List.of(settings.bind(name, String[].class).orElse(new String[0]));
        } catch (BindException theApplicationsOwn) {
            return List.of();
        }
    }

    private static List<String> namesUnderPrefix(ConfigurableEnvironment environment) {
        List<String> names = new ArrayList<>();
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source instanceof EnumerablePropertySource<?> listed) {
                for (String name : listed.getPropertyNames()) {
                    if (name.regionMatches(true, 0, "i18n", 0, 4)) {
                        names.add(
                                name.startsWith("I18N_")
                                        ? name.toLowerCase(Locale.ROOT).replace('_', '.')
                                        : name);
                    }
                }
            }
        }
        return names;
    }
}
