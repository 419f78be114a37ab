package dev.i18nboot.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Makes form models. The starter has a bean of this type when a Bean Validation provider is on the class path. */
public interface Models {

    /** A form on an object, in the default scenario. If the class has none, choose a scenario before using the form. */
    <T> FormModel<T> of(T model);

    /** A form on an object. Throws {@link IllegalArgumentException} if the class has no such scenario. */
    default <T> FormModel<T> of(T model, String scenario) {
        FormModel<T> form = of(model);
        form.setScenario(scenario);
        return form;
    }

    /** An attribute's label. A null locale is the current one. */
    String getAttributeLabel(Class<?> type, String attribute, @Nullable Locale locale);
}
