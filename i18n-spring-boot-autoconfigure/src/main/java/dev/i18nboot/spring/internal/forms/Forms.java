package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.model.ModelRules;
import dev.i18nboot.model.internal.DefaultModels;
import dev.i18nboot.model.internal.FormTexts;
import dev.i18nboot.model.internal.ProviderTexts;
import dev.i18nboot.spring.internal.config.ActiveBeans;
import dev.i18nboot.spring.internal.messagesource.CatalogMessageSource;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.ApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.function.SingletonSupplier;

/** The starter's form models. The web layer needs them even where a test has replaced the {@code Models} bean. */
public record Forms(DefaultModels models) {

    public static final String BEAN = "dev.i18nboot.forms";

    private static final String NO_TEXT = "i18n-no-text";

    public static Forms of(ApplicationContext context) {
        return new Forms(new DefaultModels(
                texts(context),
                SingletonSupplier.of(() -> context.getBeanProvider(ValidatorFactory.class)
                        .getIfUnique(Validation::buildDefaultValidatorFactory)),
                SingletonSupplier.of(() -> context.containsBean("mvcConversionService")
                        ? context.getBean("mvcConversionService", ConversionService.class)
                        : ApplicationConversionService.getSharedInstance()),
                () -> context.<ModelRules<?>>getBeanProvider(ResolvableType.forClass(ModelRules.class))
                        .orderedStream()
                        .toList()));
    }

    static FormTexts texts(ApplicationContext context) {
        return new FormTexts(
                ActiveBeans.translator(context),
                ActiveBeans.catalogs(context),
                new ProviderTexts((key, locale) -> !NO_TEXT.equals(context.getMessage(key, null, NO_TEXT, locale))),
                () -> CatalogMessageSource.templatesIn(context));
    }
}
