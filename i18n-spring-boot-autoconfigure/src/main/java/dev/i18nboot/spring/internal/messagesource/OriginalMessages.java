package dev.i18nboot.spring.internal.messagesource;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.spring.internal.support.ApplicationClassPath;
import dev.i18nboot.spring.internal.support.BundleFiles;
import java.io.IOException;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.Properties;
import java.util.ResourceBundle;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** What the application's {@code messageSource} is without the starter. */
final class OriginalMessages {

    private OriginalMessages() {}

    static MessageSource of(ConfigurableApplicationContext context) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        if (beans.containsLocalBean(MessageSourceInstaller.ORIGINAL)) {
            return existing(beans);
        }
        Environment environment = context.getEnvironment();
        boolean hasBundles = !BundleFiles.languages(
                        BundleFiles.basenames(environment), ApplicationClassPath.of(context), root -> true)
                .isEmpty();
        return hasBundles ? withoutBaseBundle(BundleFiles.settings(environment), context) : new NoBundles();
    }

    private static MessageSource existing(ConfigurableListableBeanFactory beans) {
        // A source that combines all other MessageSource beans must not be handed the bridge, which calls it.
        BeanDefinition bridge = beans.getMergedBeanDefinition(MessageSourceInstaller.NAME);
        bridge.setAutowireCandidate(false);
        try {
            MessageSource original = beans.getBean(MessageSourceInstaller.ORIGINAL, MessageSource.class);
            ConcreteTypeAccess.allowConversion(beans, original);
            return original;
        } finally {
            bridge.setAutowireCandidate(true);
        }
    }

    /** Boot ignores bundles that have no {@code messages.properties}. */
    private static MessageSource withoutBaseBundle(MessageSourceProperties settings, ApplicationContext context) {
        ResourceBundleMessageSource source = new WithoutBaseBundle();
        source.setBeanClassLoader(ApplicationClassPath.of(context).loader());
        source.setBasenames(settings.getBasename().toArray(String[]::new));
        source.setDefaultEncoding(settings.getEncoding().name());
        source.setFallbackToSystemLocale(settings.isFallbackToSystemLocale());
        source.setAlwaysUseMessageFormat(settings.isAlwaysUseMessageFormat());
        source.setUseCodeAsDefaultMessage(settings.isUseCodeAsDefaultMessage());
        Optional.ofNullable(settings.getCacheDuration())
                .ifPresent(duration -> source.setCacheMillis(duration.toMillis()));
        Properties common = new Properties();
        for (Resource resource : requireNonNullElse(settings.getCommonMessages(), List.<Resource>of())) {
            try {
                PropertiesLoaderUtils.fillProperties(common, resource);
            } catch (IOException e) {
                throw new CatalogException(
                        resource.getDescription(),
                        0,
                        "it cannot be read",
                        "Correct spring.messages.common-messages",
                        e);
            }
        }
        source.setCommonMessages(common);
        return source;
    }

    /** A language without a bundle is normal here, so it is not logged at each look-up. */
    private static final class WithoutBaseBundle extends FastBundles {

        private static final ResourceBundle EMPTY = new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return new Object[0][];
            }
        };

        @Override
        protected ResourceBundle doGetBundle(String basename, Locale locale) {
            try {
                return super.doGetBundle(basename, locale);
            } catch (MissingResourceException e) {
                return EMPTY;
            }
        }
    }
}
