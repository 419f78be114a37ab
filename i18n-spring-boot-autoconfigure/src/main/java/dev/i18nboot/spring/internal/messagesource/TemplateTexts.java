package dev.i18nboot.spring.internal.messagesource;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.engine.CodeLookups;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.spring.TemplateMessages;
import dev.i18nboot.spring.internal.config.I18nProperties;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.AbstractApplicationContext;

/** The texts that templates of any engine ask for, in one locale. A code without a text stands for itself. */
public final class TemplateTexts implements TemplateMessages {

    private final ApplicationContext application;
    private final Object messageSource;
    private final Locale locale;

    public TemplateTexts(ApplicationContext application, Locale locale) {
        this.application = application;
        this.messageSource = application.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME);
        this.locale = locale;
    }

    @Override
    public String msg(String code, @Nullable Object... arguments) {
        return messageSource instanceof CatalogMessageSource bridge
                ? bridge.getMessageOrId(code, arguments, locale)
                : withoutBridge(code, arguments, CodeLookups.parameters(arguments));
    }

    /** With parameters for a catalog's text alone. A bundle's is asked for without arguments, and so keeps its apostrophes. */
    public String offering(String code, Map<String, ?> parameters) {
        return messageSource instanceof CatalogMessageSource bridge
                ? bridge.getMessageOrId(code, parameters, locale)
                : withoutBridge(code, null, parameters);
    }

    /** While the starter is idle there is no bridge, but the application's bundles still answer. */
    private String withoutBridge(String code, @Nullable Object @Nullable [] arguments, Map<String, ?> parameters) {
        String inBundles =
                application.getBean(I18nProperties.class).getMessageSource().isEnabled()
                        ? application.getMessage(code, arguments, null, locale)
                        : null;
        if (inBundles != null) {
            return inBundles;
        }
        MessageIds.Qualified qualified = MessageIds.qualified(code);
        return application
                .getBean(TranslatorInterface.class)
                .translate(
                        qualified == null ? code : qualified.id(),
                        parameters,
                        qualified == null ? null : qualified.category(),
                        locale);
    }
}
