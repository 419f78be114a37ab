package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.internal.support.InvalidValueException;
import dev.i18nboot.model.InScenario;
import dev.i18nboot.model.ModelRules;
import dev.i18nboot.model.internal.ActiveScenario;
import dev.i18nboot.model.internal.Attribute;
import dev.i18nboot.model.internal.DefaultModels;
import dev.i18nboot.model.internal.FormAnnotations;
import dev.i18nboot.model.internal.FormClass;
import dev.i18nboot.spring.internal.support.BoundClass;
import dev.i18nboot.spring.internal.usage.Usage;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.core.MethodParameter;
import org.springframework.util.function.SingletonSupplier;

/** Tells what a controller's parameter asks of the starter. An ordinary one asks nothing, and loads nothing. */
public final class FormParameters {

    private final ApplicationContext context;
    private final Supplier<Boolean> hasRules;
    private final Map<Class<?>, Boolean> holders = new ConcurrentHashMap<>();

    public FormParameters(ApplicationContext context) {
        this.context = context;
        this.hasRules = SingletonSupplier.of(() -> canValidate()
                && BeanFactoryUtils.beanNamesForTypeIncludingAncestors(context, ModelRules.class, true, false).length
                        > 0);
    }

    /** Whether it is bound by a scenario. */
    static boolean isFiltered(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(InScenario.class)
                || FormAnnotations.of(BoundClass.of(parameter)).declaresScenarios();
    }

    /** Whether a class that is bound as Spring does it gets the built-in messages or has rules. */
    boolean addsTo(Class<?> type) {
        return FormAnnotations.mayBeAnnotated(type)
                && canValidate()
                && (FormAnnotations.of(type).any()
                        || (Usage.wasFound(context) && holdsAnnotated(type))
                        || (hasRules() && models().validator().hasRulesFor(type)));
    }

    private boolean holdsAnnotated(Class<?> type) {
        return holders.computeIfAbsent(type, key -> {
            try {
                return FormClass.of(key).holdsAnnotated();
            } catch (LinkageError | TypeNotPresentException optionalDependency) {
                return false;
            }
        });
    }

    private boolean hasRules() {
        return hasRules.get();
    }

    private boolean canValidate() {
        return context.containsBean(Forms.BEAN);
    }

    MessageSource messages() {
        return context;
    }

    DefaultModels models() {
        return context.getBean(Forms.BEAN, Forms.class).models();
    }

    /** Throws for an unknown scenario or attribute. */
    ActiveScenario scenarioOf(MethodParameter parameter) {
        if (!canValidate()) {
            throw unfiltered(parameter, "Add spring-boot-starter-validation");
        }
        Class<?> type = BoundClass.of(parameter);
        if (Attribute.isJdk(type)) {
            throw unfiltered(parameter, "Give the parameter a class of your own, not " + type.getName());
        }
        InScenario named = parameter.getParameterAnnotation(InScenario.class);
        return named != null
                ? models().scenarios().named(type, named.value())
                : models().scenarios().unnamed(type);
    }

    static InvalidValueException unfiltered(MethodParameter parameter, String remedy) {
        return new InvalidValueException(
                parameter.getExecutable() + " binds a form by scenario, but nothing would filter it", remedy);
    }
}
