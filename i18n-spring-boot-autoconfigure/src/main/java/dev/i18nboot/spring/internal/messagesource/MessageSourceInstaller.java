package dev.i18nboot.spring.internal.messagesource;

import dev.i18nboot.spring.internal.support.StarterLog;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.SimpleAliasRegistry;
import org.springframework.core.env.Environment;

/**
 * Gives the name {@code messageSource} to the bridge. It runs after all configuration is read, because Boot's own
 * bundles back off before that name. The bean that had the name lives on under another.
 */
public final class MessageSourceInstaller implements BeanDefinitionRegistryPostProcessor {

    static final String NAME = AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME;
    static final String ORIGINAL = "i18nOriginalMessageSource";

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        if (!(registry instanceof ConfigurableListableBeanFactory beans) || isInstalled(beans)) {
            return;
        }
        if (beans.containsSingleton(NAME)) {
            StarterLog.warn(
                    "The messageSource bean was made before the i18n starter could wrap it, so it does not see the catalogs. Declare it with @Bean.");
            return;
        }
        BeanDefinition original = moveAside(registry, beans);
        // Where it is the only source, a proxy by its interfaces can advise it without running twice.
        boolean isAdvisable = original == null
                && !beans.getBean(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME, Environment.class)
                        .getProperty("spring.aop.proxy-target-class", Boolean.class, true);
        RootBeanDefinition bridge =
                new RootBeanDefinition(isAdvisable ? CatalogMessageSource.class : CatalogMessageSource.Unadvised.class);
        bridge.setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR);
        if (original != null) {
            // A primary bridge would also win over the application's other message sources, if it has any. Without them
            // it
            // has to be primary for @MockBean, which knows no fallbacks.
            bridge.setPrimary(original.isPrimary()
                    || BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, MessageSource.class, true, false)
                                    .length
                            == 1);
            original.setPrimary(false);
            original.setFallback(true);
        }
        registry.registerBeanDefinition(NAME, bridge);
        beans.clearMetadataCache();
    }

    /** Ahead-of-time processing stores the definitions as this class left them. */
    private static boolean isInstalled(ConfigurableListableBeanFactory beans) {
        return beans.containsBeanDefinition(NAME)
                && String.valueOf(beans.getBeanDefinition(NAME).getBeanClassName())
                        .startsWith(CatalogMessageSource.class.getName());
    }

    private static @Nullable BeanDefinition moveAside(
            BeanDefinitionRegistry registry, ConfigurableListableBeanFactory beans) {
        if (registry.isAlias(NAME)) {
            String target = registry instanceof SimpleAliasRegistry aliases
                    ? aliases.canonicalName(NAME)
                    : beans.getAliases(NAME)[0];
            registry.removeAlias(NAME);
            registry.registerAlias(target, ORIGINAL);
            return registry.containsBeanDefinition(target) ? registry.getBeanDefinition(target) : null;
        }
        if (!registry.containsBeanDefinition(NAME)) {
            return null;
        }
        BeanDefinition original = registry.getBeanDefinition(NAME);
        registry.removeBeanDefinition(NAME);
        registry.registerBeanDefinition(ORIGINAL, original);
        return original;
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        if (beans.containsLocalBean(ORIGINAL) && beans instanceof DefaultListableBeanFactory usual) {
            FormerNames.install(usual);
        }
        if (beans.containsBeanDefinition(ORIGINAL)) {
            beans.addBeanPostProcessor(new ConcreteTypeAccess(beans));
        }
    }
}
