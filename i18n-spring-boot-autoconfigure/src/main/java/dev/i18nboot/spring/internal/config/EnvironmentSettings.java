package dev.i18nboot.spring.internal.config;

import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.internal.settings.TranslationSettings;
import dev.i18nboot.internal.support.Log;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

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
        return TranslationSettings.parse(layers);
    }

    private static List<Setting> translationsIn(EnumerablePropertySource<?> source, Environment environment) {
        List<Setting> settings = new ArrayList<>();
        for (String typed : source.getPropertyNames()) {
            String name = typed.startsWith(VARIABLE_PREFIX)
                    ? typed.toLowerCase(Locale.ROOT).replace('_', '.')
                    : typed;
            if (TranslationSettings.covers(name)) {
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

    /** Only a warning: the application may have used the prefix before it added the starter. */
    static void warnOfUnknownKeys(ConfigurableEnvironment environment) {
        ConfigurationPropertyName prefix = ConfigurationPropertyName.of("i18n");
        ConfigurationPropertyName translations = ConfigurationPropertyName.of(TranslationSettings.PREFIX);
        Set<ConfigurationPropertyName> known = new HashSet<>(Set.of(translations));
        Binder.get(environment).bind(prefix, Bindable.of(I18nProperties.class), new BindHandler() {
            @Override
            public <T> Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
                Class<?> type = target.getType().toClass();
                if (type.isEnum() || type.getNestHost() != I18nProperties.class) {
                    known.add(name);
                }
                return target;
            }
        });
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource names
                    && !(source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource)) {
                names.stream()
                        .filter(name -> prefix.isAncestorOf(name)
                                && known.stream().noneMatch(key -> key.equals(name) || key.isAncestorOf(name)))
                        .forEach(name -> Log.warn(
                                "The setting " + name + " means nothing to the i18n starter. Check its spelling."));
            }
        }
    }
}
