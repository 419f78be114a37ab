package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.model.ModelRules;
import dev.i18nboot.spring.internal.forms.FieldFormViews;
import dev.i18nboot.spring.internal.forms.Forms;
import dev.i18nboot.spring.internal.forms.ReactiveRulesInstaller;
import dev.i18nboot.spring.internal.forms.SecondPass;
import dev.i18nboot.spring.internal.forms.TraversalInstaller;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@ConditionalOnBean(name = Forms.BEAN)
final class FormsConfiguration {

    @Bean
    @ConditionalOnBean(ModelRules.class)
    static SmartInitializingSingleton i18nRuleCheck(ObjectProvider<Forms> forms) {
        return () -> forms.getObject().models().scenarios().allRules(); // which refuses a rule for an unknown attribute
    }

    @Bean
    @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static TraversalInstaller i18nTraversalInstaller() {
        return new TraversalInstaller();
    }

    @Bean
    @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static BeanPostProcessor i18nLateTraversalInstaller() {
        return new SecondPass(new TraversalInstaller());
    }

    @Bean
    @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static InstantiationAwareBeanPostProcessor i18nFieldFormViews() {
        return new FieldFormViews();
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static BeanPostProcessor i18nReactiveRulesInstaller(ApplicationContext context) {
        return new ReactiveRulesInstaller(context);
    }
}
