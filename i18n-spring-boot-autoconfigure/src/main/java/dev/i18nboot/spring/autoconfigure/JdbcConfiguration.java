package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.spring.internal.config.JdbcStores;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

@Configuration(proxyBeanMethods = false)
@Conditional(JdbcStores.IsUsed.class)
final class JdbcConfiguration {

    @Bean(JdbcStores.BEAN)
    @DependsOnDatabaseInitialization
    @ConditionalOnMissingBean(name = JdbcStores.BEAN)
    MessageStoreInterface store(BeanFactory beans, Environment environment) {
        return JdbcStores.create(beans, environment);
    }

    @Bean
    static BeanPostProcessor i18nSchemaBeforeScripts(ApplicationContext context) {
        return JdbcStores.beforeScripts(context);
    }
}
