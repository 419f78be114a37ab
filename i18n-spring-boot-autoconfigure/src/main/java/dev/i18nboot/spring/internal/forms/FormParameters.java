package dev.i18nboot.spring.internal.forms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.support.InvalidValueException;
import dev.i18nboot.model.InScenario;
import dev.i18nboot.model.internal.DefaultModels;
import dev.i18nboot.model.internal.SafeAssignment;
import dev.i18nboot.model.internal.Shape;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the form in a controller's parameter. */
public final class FormParameters {

    private FormParameters() {}

    /** The form's class, if the parameter is under {@code @InScenario} or its class declares scenarios; else null. */
    static @Nullable Class<?> formClass(MethodParameter parameter) {
        ResolvableType type = ResolvableType.forMethodParameter(parameter);
        Class<?> inner = Shape.innermost(
                type.toClass()
                                .getName()
                                .matches("org\\.springframework\\.http\\.\\w+Entity|reactor\\.core\\.publisher\\.\\w+")
                        ? type.getGeneric(0)
                        : type);
        return parameter.hasParameterAnnotation(InScenario.class) || Shape.declaresScenarios(inner) ? inner : null;
    }

    static SafeAssignment assignment(MethodParameter parameter, DefaultModels models) {
        Class<?> type = requireNonNull(formClass(parameter));
        InScenario named = parameter.getParameterAnnotation(InScenario.class);
        return new SafeAssignment(
                models.scenarios(),
                named != null
                        ? models.scenarios().named(type, named.value())
                        : models.scenarios().unnamed(type));
    }

    /** Stops the start on an unknown scenario or attribute, and wherever a form would be bound with no filter. */
    public static void check(ListableBeanFactory beans, @Nullable DefaultModels models, boolean filtered) {
        for (String name : beans.getBeanNamesForAnnotation(Controller.class)) {
            Class<?> type = ClassUtils.getUserClass(requireNonNullElse(beans.getType(name), Object.class));
            for (Method method : ReflectionUtils.getUniqueDeclaredMethods(type, FormParameters::isHandler)) {
                for (MethodParameter parameter : new AnnotatedMethod(method).getMethodParameters()) {
                    if (formClass(parameter) != null && (models == null || !filtered)) {
                        throw new InvalidValueException(
                                method + " binds a form by scenario, but nothing would filter it",
                                "Use Spring MVC with spring-boot-starter-validation, or bind a Map and call FormModel.setAttributes");
                    }
                    if (formClass(parameter) != null && models != null) {
                        assignment(parameter, models);
                    }
                }
            }
        }
    }

    private static boolean isHandler(Method method) {
        return !method.isBridge()
                && MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                        .isPresent("org.springframework.web.bind.annotation.RequestMapping");
    }
}
