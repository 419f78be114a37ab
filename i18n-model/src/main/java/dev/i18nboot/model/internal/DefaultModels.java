package dev.i18nboot.model.internal;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.model.FormModel;
import dev.i18nboot.model.ModelRules;
import dev.i18nboot.model.Models;
import jakarta.validation.ValidatorFactory;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;

/** The {@link Models} bean, and what the web layer needs of it. */
public final class DefaultModels implements Models {

    final Supplier<ConversionService> conversion;

    private final Scenarios scenarios;
    private final FormTexts texts;
    private final FormValidator validator;

    public DefaultModels(
            FormTexts texts,
            Supplier<ValidatorFactory> validation,
            Supplier<ConversionService> conversion,
            Supplier<List<ModelRules<?>>> rules) {
        this.conversion = conversion;
        this.texts = texts;
        this.scenarios = new Scenarios(rules, validation);
        this.validator = new FormValidator(scenarios, validation, texts);
    }

    @Override
    public <T> FormModel<T> of(T model) {
        return new DefaultFormModel<>(this, requireNonNull(model, "model"));
    }

    @Override
    public String getAttributeLabel(Class<?> type, String attribute, @Nullable Locale locale) {
        FormClass.of(type).attribute(FormError.attributeOf(attribute));
        return texts.label(type, attribute, locale);
    }

    public Scenarios scenarios() {
        return scenarios;
    }

    public FormTexts texts() {
        return texts;
    }

    public FormValidator validator() {
        return validator;
    }
}
