package dev.i18nboot.spring.internal.config;

import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.settings.SourceSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;

/** Reads settings from the environment under the names that they were typed with. */
final class EnvironmentSettings {

    private static final String VARIABLE_PREFIX = "I18N_TRANSLATIONS_";

    private EnvironmentSettings() {}

    static List<SourceSettings> translations(ConfigurableEnvironment environment) {
        List<List<Setting>> layers = new ArrayList<>();
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source instanceof EnumerablePropertySource<?> listed) {
                layers.add(translationsIn(listed, environment));
            }
        }
        return SourceSettings.parse(layers);
    }

    private static List<Setting> translationsIn(EnumerablePropertySource<?> source, Environment environment) {
        List<Setting> settings = new ArrayList<>();
        for (String typed : source.getPropertyNames()) {
            String name = typed.startsWith(VARIABLE_PREFIX)
                    ? typed.toLowerCase(Locale.ROOT).replace('_', '.')
                    : typed;
            if (SourceSettings.covers(name)) {
                Object value = source.getProperty(typed);
                String text = value == null || value instanceof Map<?, ?> ? "" : value.toString();
                String origin = Objects.toString(OriginLookup.getOrigin(source, typed), source.getName());
                settings.add(new Setting(
                        name,
                        new Setting(name, text, origin).checked(environment::resolveRequiredPlaceholders),
                        origin));
            }
        }
        return settings;
    }
}
