package dev.i18nboot.spring.internal.forms;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.model.internal.ActiveScenario;
import dev.i18nboot.model.internal.DefaultModels;
import dev.i18nboot.model.internal.FormClass;
import dev.i18nboot.spring.internal.support.InLocale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.Errors;

/** Runs the rules beside Bean Validation, on an object or on the objects in a container. A null locale is the thread's. */
record RuleValidator(
        DefaultModels models,
        @Nullable ActiveScenario scenario,
        @Nullable LocaleContext locale) implements org.springframework.validation.Validator {

    /** For a class without scenarios. */
    static void addTo(DataBinder binder, Class<?> type, DefaultModels models, @Nullable LocaleContext locale) {
        binder.addValidators(new RuleValidator(models, null, locale));
        ConversionErrors.addTo(binder, type, path -> FormClass.of(type).isAnnotatedAt(path), models.texts(), locale);
    }

    /** Runs the rules that the binder has, without its other validators. */
    static void runAlone(DataBinder binder) {
        binder.getValidators().stream()
                .filter(RuleValidator.class::isInstance)
                .forEach(rules -> rules.validate(requireNonNull(binder.getTarget()), binder.getBindingResult()));
    }

    @Override
    public boolean supports(Class<?> type) {
        return true;
    }

    @Override
    public void validate(Object target, Errors errors) {
        BindingResult result = (BindingResult) errors;
        InLocale.run(
                locale,
                () -> models.validator()
                        .applyRules(target, scenario, ConversionErrors.pathsIn(result))
                        .forEach(error -> FinalFieldError.add(result, error)));
    }
}
