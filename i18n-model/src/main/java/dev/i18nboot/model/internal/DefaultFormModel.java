package dev.i18nboot.model.internal;

import dev.i18nboot.model.FormModel;
import dev.i18nboot.model.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.TypeDescriptor;

final class DefaultFormModel<T> implements FormModel<T> {

    private final DefaultModels models;
    private final FormClass formClass;
    private final Map<String, FormError> unconverted = new LinkedHashMap<>();
    private final List<FormError> errors = new ArrayList<>();
    private T model;
    private String scenario = Scenario.DEFAULT;

    DefaultFormModel(DefaultModels models, T model) {
        this.models = models;
        this.model = model;
        this.formClass = FormClass.of(model.getClass());
    }

    @Override
    public T getModel() {
        return model;
    }

    @Override
    public String getScenario() {
        return scenario;
    }

    @Override
    public void setScenario(String scenario) {
        this.scenario = models.scenarios().named(formClass.type, scenario).name();
        unconverted.keySet().retainAll(activeAttributes());
    }

    @Override
    public List<String> attributes() {
        return List.copyOf(formClass.attributes.keySet());
    }

    @Override
    public List<String> activeAttributes() {
        return models.scenarios().named(formClass.type, scenario).active();
    }

    @Override
    public List<String> safeAttributes() {
        return (scenario.equals(Scenario.DEFAULT)
                        ? models.scenarios().unnamed(formClass.type)
                        : models.scenarios().named(formClass.type, scenario))
                .safe();
    }

    @Override
    public @Nullable Object getAttribute(String attribute) {
        return formClass.attribute(attribute).get(model);
    }

    @Override
    public void setAttribute(String attribute, @Nullable Object value) {
        assign(Collections.singletonMap(attribute, value), List.of(attribute));
    }

    @Override
    public Map<String, @Nullable Object> getAttributes() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        formClass.attributes.forEach((name, attribute) -> values.put(name, attribute.get(model)));
        return values;
    }

    @Override
    public void setAttributes(Map<String, ?> values) {
        assign(
                values,
                safeAttributes().stream()
                        .filter(name -> values.containsKey(name)
                                && (formClass.attribute(name).isComponent()
                                        || formClass.attribute(name).isWritable()))
                        .toList());
    }

    @SuppressWarnings("unchecked") // a record is rebuilt as the same class
    private void assign(Map<String, ?> values, List<String> names) {
        Map<String, @Nullable Object> converted = new LinkedHashMap<>();
        for (String name : names) {
            Object value = values.get(name);
            TypeDescriptor type = formClass.attribute(name).typeIn(formClass.type);
            try {
                converted.put(name, models.conversion.get().convert(value, TypeDescriptor.forObject(value), type));
                unconverted.remove(name);
            } catch (ConversionException e) {
                unconverted.put(name, models.texts().conversionError(formClass.type, name, value));
            }
        }
        model = (T) formClass.with(model, converted);
    }

    @Override
    public String getAttributeLabel(String attribute) {
        return models.getAttributeLabel(formClass.type, attribute, null);
    }

    @Override
    public boolean validate() {
        errors.clear();
        errors.addAll(models.validator()
                .validate(model, models.scenarios().named(formClass.type, scenario), unconverted.keySet()));
        return !hasErrors();
    }

    @Override
    public void addError(String attribute, String message, Map<String, ?> parameters) {
        errors.add(models.texts().added(model, attribute, message, parameters));
    }

    @Override
    public Map<String, List<String>> getErrors() {
        return Stream.concat(unconverted.values().stream(), errors.stream())
                .collect(Collectors.groupingBy(
                        FormError::path,
                        LinkedHashMap::new,
                        Collectors.mapping(FormError::message, Collectors.toList())));
    }

    @Override
    public @Nullable String getFirstError(String attribute) {
        if (!attribute.isEmpty()) {
            formClass.attribute(FormError.attributeOf(attribute));
        }
        return getFirstErrors().get(attribute);
    }
}
