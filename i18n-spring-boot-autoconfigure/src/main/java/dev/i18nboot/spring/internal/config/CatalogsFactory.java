package dev.i18nboot.spring.internal.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CategorySource;
import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.MessageReaderInterface;
import dev.i18nboot.TranslatorDefaults;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.core.InMemoryMessages;
import dev.i18nboot.core.TranslatorBuilder;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.spring.MissingTranslationEvent;
import dev.i18nboot.spring.internal.support.ApplicationClassPath;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;

/** Loads the catalogs that the settings and the {@link CategorySource} beans describe. */
public final class CatalogsFactory {

    private static final Set<String> BUILT_IN_STORES = Set.of(SourceSettings.FILES, SourceSettings.JDBC, "memory");

    private final ConfigurableApplicationContext context;
    private final I18nProperties properties;
    private final Map<String, MessageReaderInterface> ownStores = new HashMap<>();

    public CatalogsFactory(ConfigurableApplicationContext context, I18nProperties properties) {
        this.context = context;
        this.properties = properties;
    }

    public Catalogs create() {

        SiteLanguages.validate(properties);
        TranslatorBuilder builder = new TranslatorBuilder()
                .sourceLanguage(SiteLanguages.source(properties).toLocale())
                .language(SiteLanguages.fallback(properties).toLocale())
                .defaultCategory(new Setting("i18n.default-category", properties.getDefaultCategory()).asCategory())
                .pseudoLocales(properties.isPseudoLocales())
                .currentLocale(CatalogsFactory::requestLocale)
                .currentTimeZone(CatalogsFactory::requestZone)
                .onMissingTranslation(this::publishMiss);
        Optional.ofNullable(properties.getCurrency()).ifPresent(builder::currency);
        Optional.ofNullable(properties.getTimeZone()).ifPresent(builder::timeZone);
        for (SourceSettings entry : EnvironmentSettings.translations(context.getEnvironment())) {
            entry.stores().forEach(store -> builder.addCategorySource(source(entry, store(store, entry))));
        }
        context.getBeanProvider(CategorySource.class)
                .orderedStream()
                .map(this::named)
                .forEach(builder::addLibrarySource);
        Optional.ofNullable(CurrentTenant.in(context)).ifPresent(builder::currentTenant);
        return builder.buildCatalogs();
    }

    /** Stores of one name fail together, so a bean's store is not left with the name of its class. */
    private CategorySource named(CategorySource source) {
        if (!(source.getReader() instanceof CatalogStore store) || BUILT_IN_STORES.contains(store.name())) {
            return source;
        }
        String name = beanName(store, CatalogStore.class)
                .or(() -> beanName(source, CategorySource.class))
                .orElse(null);
        if (name == null) {
            return source;
        }
        CategorySource named = CategorySource.of(
                        source.getPattern(), ownStores.computeIfAbsent(name, unknown -> new NamedStore(name, store)))
                .withForceTranslation(source.isForceTranslation());
        if (source.getSourceLanguage() != null) {
            named = named.withSourceLanguage(source.getSourceLanguage());
        }
        return source.getFormatter() == null ? named : named.withFormatter(source.getFormatter());
    }

    @SuppressWarnings("ReferenceEquality") // two stores that are records may be equal
    private Optional<String> beanName(Object bean, Class<?> type) {
        return Stream.of(context.getBeanNamesForType(type, false, false))
                .filter(name -> context.getBeanFactory().getSingleton(name) == bean)
                .findFirst();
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

    private MessageReaderInterface store(String name, SourceSettings entry) {
        return switch (name) {
            case SourceSettings.FILES -> files(entry);
            case SourceSettings.JDBC -> database();
            default -> ownStores.computeIfAbsent(name, unknown -> bean(name, requireNonNull(entry.get("store"))));
        };
    }

    private MessageReaderInterface bean(String name, Setting setting) {
        if (name.isEmpty()
                || !context.containsBean(name)
                || !(context.getBean(name) instanceof MessageReaderInterface reader)) {
            List<String> beans = List.of(context.getBeanNamesForType(CatalogStore.class, true, false));
            throw setting.invalid(
                    Excerpt.of(name) + " is not a store",
                    "Use files, jdbc, the name of a CatalogStore bean"
                            + (beans.isEmpty() ? "" : " (there are " + beans + ")") + ", or a list of them");
        }
        return reader instanceof CatalogStore store ? new NamedStore(name, store) : reader;
    }

    /** A test may have put a mock that can only write in the store's place. */
    private MessageReaderInterface database() {
        return context.getBean(JdbcStores.BEAN) instanceof MessageReaderInterface store
                ? store
                : InMemoryMessages.create();
    }

    private MessageReaderInterface files(SourceSettings entry) {
        long maxBytes = properties.getMaxFileSize().toBytes();
        if (maxBytes <= 0) {
            throw new Setting("i18n.max-file-size", Long.toString(maxBytes))
                    .invalid("it is not positive", "Use a size such as 128MB");
        }
        return entry.fileStore(ApplicationClassPath.of(context), maxBytes);
    }

    private MessageFormatterInterface formatter(Setting setting) {
        String name = setting.value().strip();
        if (context.containsBean(name) && context.isTypeMatch(name, MessageFormatterInterface.class)) {
            return context.getBean(name, MessageFormatterInterface.class);
        }
        MessageFormatterInterface builtIn = Formatters.named(name);
        if (builtIn == null) {
            throw setting.invalid(
                    "there is no formatter " + Excerpt.of(name),
                    "Use icu, simple, yii, spring or the name of a MessageFormatterInterface bean");
        }
        return builtIn;
    }

    private @Nullable String publishMiss(String category, String id, @Nullable String messageContext, Locale locale) {
        MissingTranslationEvent event = new MissingTranslationEvent(context, category, id, messageContext, locale);
        context.publishEvent(event);
        return event.getTranslatedMessage();
    }

    /** What the settings say, for a translator that says nothing itself. */
    static TranslatorDefaults currentDefaults(I18nProperties properties) {
        ZoneId zone =
                requireNonNullElse(requestZone(), requireNonNullElse(properties.getTimeZone(), ZoneId.systemDefault()));
        Locale locale = requestLocale();
        return new TranslatorDefaults(
                properties.getDefaultCategory(),
                locale != null ? locale : SiteLanguages.fallback(properties).toLocale(),
                zone,
                properties.getCurrency());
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
