package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.model.internal.ActiveScenario;
import dev.i18nboot.model.internal.DefaultModels;
import dev.i18nboot.model.internal.FormError;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.SmartValidator;

/** Takes the place of Bean Validation's adapter in a form's binder. */
record ScenarioValidator(DefaultModels models, ActiveScenario scenario) implements SmartValidator {

    @Override
    public boolean supports(Class<?> type) {
        return scenario.type().isAssignableFrom(type);
    }

    @Override
    public void validate(Object target, Errors errors) {
        validate(target, errors, new Object[0]);
    }

    @Override
    public void validate(Object target, Errors errors, Object... hints) {
        BindingResult result = (BindingResult) errors;
        Set<String> unconverted = result.getFieldErrors().stream()
                .filter(FieldError::isBindingFailure)
                .map(FieldError::getField)
                .collect(Collectors.toSet());
        Class<?>[] groups = Stream.of(hints).filter(Class.class::isInstance).toArray(Class<?>[]::new);
        for (FormError error : models.validator().validate(target, scenario, unconverted, groups)) {
            FinalFieldError.add(result, error, error.path().isEmpty() ? null : rejected(result, error.path()));
        }
    }

    private static @Nullable Object rejected(BindingResult result, String path) {
        try {
            return result.getRawFieldValue(path);
        } catch (InvalidPropertyException insideASet) {
            return null;
        }
    }
}
