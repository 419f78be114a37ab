package dev.i18nboot.spring.internal.config;

import dev.i18nboot.DomainTranslator;
import dev.i18nboot.TranslatorDefaults;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.internal.engine.CodeLookups;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.util.StringUtils;

/** Finds the translator and the catalogs that the starter's features work on. An application may have replaced or wrapped either. */
public final class ActiveBeans {
    /** Not a name that an application would choose. */
    public static final String CATALOGS = "dev.i18nboot.catalogs";

    private ActiveBeans() {}

    /** Null if the application has a translator of its own that has nothing to do with catalogs. The settings' files are then not read. */
    public static @Nullable Catalogs catalogs(ApplicationContext context) {
        ConfigurableListableBeanFactory beans =
                (ConfigurableListableBeanFactory) context.getAutowireCapableBeanFactory();
        // First, because making it shows whether it needs the catalogs.
        TranslatorInterface translator =
                context.getBeanProvider(TranslatorInterface.class).getIfUnique();
        boolean declared = Stream.of(context.getBeanNamesForType(Catalogs.class, true, false))
                .anyMatch(name -> !name.equals(CATALOGS));
        boolean injected = Stream.of(context.getBeanNamesForType(TranslatorInterface.class, true, false))
                .anyMatch(List.of(beans.getDependentBeans(CATALOGS))::contains);
        if (declared || injected) {
            return context.getBean(Catalogs.class);
        }
        BuiltTranslators built = context.getBeanProvider(BuiltTranslators.class).getIfUnique();
        Catalogs builtWith = translator == null ? null : CodeLookups.catalogsOf(translator);
        if (builtWith == null && translator != null && built != null) {
            builtWith = built.active(beans);
        }
        return builtWith == null && beans.containsSingleton(CATALOGS) ? context.getBean(Catalogs.class) : builtWith;
    }

    /** The translator, made to say its defaults if it does not. */
    public static TranslatorInterface translator(ApplicationContext context) {
        TranslatorInterface translator = context.getBean(TranslatorInterface.class);
        Catalogs catalogs = catalogs(context);
        if (catalogs != null && catalogs.translator().equals(translator)) {
            return translator;
        }
        I18nProperties properties = context.getBean(I18nProperties.class);
        return new WithDefaults(translator, () -> {
            TranslatorDefaults ofCatalogs =
                    catalogs == null ? null : catalogs.translator().currentDefaults();
            return ofCatalogs != null ? ofCatalogs : CatalogsFactory.currentDefaults(properties);
        });
    }

    private record WithDefaults(TranslatorInterface translator, Supplier<TranslatorDefaults> otherwise)
            implements TranslatorInterface {
        @Override
        public TranslatorDefaults currentDefaults() {
            TranslatorDefaults own = translator.currentDefaults();
            // A test's mock may give a mock.
            return own != null && StringUtils.hasLength(own.category()) ? own : otherwise.get();
        }

        @Override
        public String translate(
                String id, Map<String, ?> parameters, @Nullable String category, @Nullable Locale locale) {
            return translator.translate(id, parameters, category, locale);
        }

        @Override
        public TranslatorInterface withCategory(String category) {
            return translator.withCategory(category);
        }

        @Override
        public TranslatorInterface withLocale(Locale locale) {
            return translator.withLocale(locale);
        }

        @Override
        public TranslatorInterface withContext(String context) {
            return translator.withContext(context);
        }

        @Override
        public DomainTranslator domain(String category, Locale locale) {
            return translator.domain(category, locale);
        }
    }
}
