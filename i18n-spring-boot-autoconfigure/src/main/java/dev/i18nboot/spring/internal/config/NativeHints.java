package dev.i18nboot.spring.internal.config;

import dev.i18nboot.internal.settings.SourceSettings;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.ConfigurableEnvironment;

/** Tells a native image of the catalogs, ICU's data and what templates call by reflection. */
public final class NativeHints implements BeanFactoryInitializationAotProcessor {

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        return (generation, code) -> {
            PrivateMemberHints.register(generation.getRuntimeHints());
            if (beans.containsBean("i18nSiteLanguages")) {
                register(generation.getRuntimeHints(), beans.getBean(ConfigurableEnvironment.class));
            }
        };
    }

    public static void register(RuntimeHints hints, ConfigurableEnvironment environment) {
        Stream<String> folders = EnvironmentSettings.translations(environment).stream()
                .map(SourceSettings::classPathFolder)
                .filter(Objects::nonNull);
        Stream.concat(folders, Stream.of("dev/i18nboot/model/messages", "dev/i18nboot/jdbc", "com/ibm/icu/impl/data"))
                .forEach(folder -> hints.resources().registerPattern(folder + "/**"));
        hints.resources().registerPattern("com/ibm/icu/ICUConfig.properties");
        hints.resources().registerPattern("dev/i18nboot/internal/language/subtags.txt");
        Stream.of(
                        "text.NumberFormatServiceShim",
                        "impl.ICUCurrencyDisplayInfoProvider",
                        "impl.ICUCurrencyMetaInfo",
                        "impl.TimeZoneNamesFactoryImpl",
                        "impl.LocaleDisplayNamesImpl",
                        "impl.ICULangDataTables",
                        "impl.ICURegionDataTables",
                        "text.BreakIteratorFactory")
                .map(name -> "com.ibm.icu." + name)
                .forEach(name -> reflect(hints, name));
        Stream.of(
                        "spring.internal.thymeleaf.I18nExpressions",
                        "spring.internal.thymeleaf.LanguageLink",
                        "spring.internal.thymeleaf.TranslatedView",
                        "core.LocaleFormatter",
                        "spring.internal.messagesource.ConcreteTypeAccess$Unwrapper")
                .map(name -> "dev.i18nboot." + name)
                .forEach(name -> reflect(hints, name));
    }

    private static void reflect(RuntimeHints hints, String type) {
        hints.reflection()
                .registerType(
                        org.springframework.aot.hint.TypeReference.of(type),
                        MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                        MemberCategory.INVOKE_PUBLIC_METHODS);
    }
}
