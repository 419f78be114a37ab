package dev.i18nboot.spring.internal.config;

import dev.i18nboot.CategorySource;
import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.MessageReaderInterface;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.core.InMemoryMessages;
import dev.i18nboot.core.TranslatorBuilder;
import dev.i18nboot.internal.files.ClassPath;
import dev.i18nboot.internal.files.FileStore;
import dev.i18nboot.internal.jdbc.JdbcStore;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.spring.MissingTranslationEvent;
import dev.i18nboot.spring.internal.support.ApplicationClassPath;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;

/** Builds the translator that the settings and the {@link CategorySource} beans describe. */
public final class TranslatorFactory {

    private final ConfigurableApplicationContext context;
    private final I18nProperties properties;

    public TranslatorFactory(ConfigurableApplicationContext context, I18nProperties properties) {
        this.context = context;
        this.properties = properties;
    }

    public TranslatorInterface create() {

        SiteLanguages.validate(properties);
        TranslatorBuilder builder = new TranslatorBuilder()
                .sourceLanguage(SiteLanguages.source(properties).toLocale())
                .language(SiteLanguages.fallback(properties).toLocale())
                .defaultCategory(new Setting("i18n.default-category", properties.getDefaultCategory())
                        .checked(CategoryNames::require))
                .pseudoLocales(properties.isPseudoLocales())
                .currentLocale(TranslatorFactory::requestLocale)
                .currentTimeZone(TranslatorFactory::requestZone)
                .onMissingTranslation(this::publishMiss);
        Optional.ofNullable(properties.getCurrency()).ifPresent(builder::currency);
        Optional.ofNullable(properties.getTimeZone()).ifPresent(builder::timeZone);
        for (SourceSettings entry : EnvironmentSettings.translations(context.getEnvironment())) {
            entry.stores()
                    .forEach(store -> builder.addCategorySource(
                            source(entry, store.equals(JdbcStore.KIND) ? database() : files(entry))));
        }
        context.getBeanProvider(CategorySource.class).orderedStream().forEach(builder::addLibrarySource);
        return builder.build();
    }

    private CategorySource source(SourceSettings entry, MessageReaderInterface reader) {
        CategorySource source =
                CategorySource.of(entry.pattern(), reader).withForceTranslation(entry.forcesTranslation());
        Language sourceLanguage = entry.sourceLanguage();
        if (sourceLanguage != null) {
            source = source.withSourceLanguage(sourceLanguage.toLocale());
        }
        Setting formatter = entry.get("formatter");
        return formatter == null ? source : source.withFormatter(formatter(formatter));
    }

    /** A test may have put a mock that can only write in the store's place. */
    private MessageReaderInterface database() {
        return context.getBean(JdbcStores.BEAN) instanceof MessageReaderInterface store
                ? store
                : InMemoryMessages.create();
    }

    private MessageReaderInterface files(SourceSettings entry) {
        ClassPath classPath = ApplicationClassPath.of(context);
        Setting named = entry.get("base-path");
        if (named != null
                && named.checked(path -> entry.basePath().roots(classPath, 1)).isEmpty()) {
            throw named.invalid(
                    "the folder " + Excerpt.of(named.value()) + " does not exist",
                    "Create it, or correct the path: classpath:folder is in the resources, file:folder is on disk");
        }
        long maxBytes = properties.getMaxFileSize().toBytes();
        if (maxBytes <= 0) {
            throw new Setting("i18n.max-file-size", Long.toString(maxBytes))
                    .invalid("it is not positive", "Use a size such as 128MB");
        }
        return new FileStore(entry.basePath(), entry.layout(), classPath, named != null, maxBytes);
    }

    private MessageFormatterInterface formatter(Setting setting) {
        String name = setting.value().strip();
        if (context.containsBean(name) && context.isTypeMatch(name, MessageFormatterInterface.class)) {
            return context.getBean(name, MessageFormatterInterface.class);
        }
        Syntax builtIn = Syntax.named(name);
        if (builtIn == null) {
            throw setting.invalid(
                    "there is no formatter " + Excerpt.of(name),
                    "Use icu, simple, yii or the name of a MessageFormatterInterface bean");
        }
        return builtIn;
    }

    private @Nullable String publishMiss(String category, String id, @Nullable String messageContext, Locale locale) {
        MissingTranslationEvent event = new MissingTranslationEvent(context, category, id, messageContext, locale);
        context.publishEvent(event);
        return event.getTranslatedMessage();
    }

    /** Not {@code LocaleContextHolder.getLocale()}, which falls back to the JVM's. */
    private static @Nullable Locale requestLocale() {
        LocaleContext request = LocaleContextHolder.getLocaleContext();
        return request == null ? null : request.getLocale();
    }

    private static @Nullable ZoneId requestZone() {
        TimeZone zone = LocaleContextHolder.getLocaleContext() instanceof TimeZoneAwareLocaleContext request
                ? request.getTimeZone()
                : null;
        return zone == null ? null : zone.toZoneId();
    }
}
