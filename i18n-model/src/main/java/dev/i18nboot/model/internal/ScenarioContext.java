package dev.i18nboot.model.internal;

import jakarta.validation.MessageInterpolator;
import jakarta.validation.TraversableResolver;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.lang.annotation.ElementType;
import java.util.Locale;
import java.util.Map;

/**
 * Has Bean Validation reach only a scenario's attributes, and write its own messages in one locale.
 *
 * @param parameters gets the validator's parameters for each message, which a violation does not give
 */
record ScenarioContext(
        ValidatorFactory factory,
        Scenarios scenarios,
        ActiveScenario scenario,
        FormTexts texts,
        Locale locale,
        Map<String, Map<String, Object>> parameters)
        implements TraversableResolver, MessageInterpolator {

    Validator validator() {
        return factory.usingContext()
                .traversableResolver(this)
                .messageInterpolator(this)
                .getValidator();
    }

    @Override
    public boolean isReachable(
            Object bean,
            jakarta.validation.Path.Node property,
            Class<?> root,
            jakarta.validation.Path toBean,
            ElementType element) {
        return (toBean.toString().isEmpty()
                        ? scenario.activeName(property.getName()) != null
                        : scenarios.isActiveInside(scenario, bean.getClass(), property.getName()))
                && factory.getTraversableResolver().isReachable(bean, property, root, toBean, element);
    }

    @Override
    public boolean isCascadable(
            Object bean,
            jakarta.validation.Path.Node property,
            Class<?> root,
            jakarta.validation.Path toBean,
            ElementType element) {
        return factory.getTraversableResolver().isCascadable(bean, property, root, toBean, element);
    }

    @Override
    public String interpolate(String template, Context context) {
        return interpolate(template, context, locale);
    }

    @Override
    public String interpolate(String template, Context context, Locale ignored) {
        String message =
                factory.getMessageInterpolator().interpolate(template, context, texts.providerLocale(template, locale));
        parameters.put(message, ShownValues.parameters(context));
        return message;
    }
}
