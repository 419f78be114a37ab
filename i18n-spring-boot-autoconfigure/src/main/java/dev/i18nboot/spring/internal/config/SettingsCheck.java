package dev.i18nboot.spring.internal.config;

import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.spring.internal.support.StarterLog;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.convert.ConverterNotFoundException;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Checks the settings under {@code i18n}. A wrong value stops the start. A key that the starter does not have is only a
 * warning, and so is a single value where it has a group: the application may have used the prefix before.
 */
public final class SettingsCheck implements BindHandler {

    private static final ConfigurationPropertyName PREFIX = ConfigurationPropertyName.of("i18n");

    private final Set<ConfigurationPropertyName> known =
            new HashSet<>(Set.of(ConfigurationPropertyName.of(SourceSettings.PREFIX)));

    private SettingsCheck() {}

    public static void run(ConfigurableEnvironment environment) {
        List<IterableConfigurationPropertySource> sources = new ArrayList<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource names
                    && names.containsDescendantOf(PREFIX) == ConfigurationPropertyState.PRESENT) {
                sources.add(names);
            }
        }
        if (sources.isEmpty()) {
            return;
        }
        SettingsCheck check = new SettingsCheck();
        Binder.get(environment).bind(PREFIX, Bindable.of(I18nProperties.class), check);
        sources.stream()
                .filter(source -> !(source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource))
                .flatMap(IterableConfigurationPropertySource::stream)
                .filter(name -> PREFIX.isAncestorOf(name)
                        && check.known.stream().noneMatch(key -> key.equals(name) || key.isAncestorOf(name)))
                .forEach(name -> StarterLog.warn(
                        "The setting " + name + " means nothing to the i18n starter. Check its spelling."));
    }

    @Override
    public <T> Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
        if (!isGroup(target)) {
            known.add(name);
        }
        return target;
    }

    @Override
    public @Nullable Object onFailure(
            ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error) throws Exception {
        if (isGroup(target) && error instanceof ConverterNotFoundException) {
            return null;
        }
        throw error;
    }

    private static boolean isGroup(Bindable<?> target) {
        Class<?> type = target.getType().toClass();
        return !type.isEnum() && type.getNestHost() == I18nProperties.class;
    }
}
