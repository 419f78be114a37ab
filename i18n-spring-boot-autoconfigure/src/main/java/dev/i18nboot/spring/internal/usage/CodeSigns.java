package dev.i18nboot.spring.internal.usage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.i18nboot.model.internal.FormAnnotations;
import dev.i18nboot.spring.internal.support.BoundClass;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.task.TaskDecorator;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.annotation.Validated;

/** Finds a bean whose class refers to one of the starter's types or beans, or that takes a form. */
final class CodeSigns {

    private static final String STARTER = "dev/i18nboot/";

    /** As a class file spells them, in a signature, an annotation or a call. */
    private static final List<String> NAMES = List.of(
            STARTER + "TranslatorInterface",
            STARTER + "CategorySource",
            STARTER + "catalog/Catalogs",
            STARTER + "core/Gettext",
            STARTER + "core/LocaleFormatter",
            STARTER + "model/Models",
            STARTER + "model/ModelRules",
            STARTER + "model/InScenario",
            STARTER + "spring/CatalogReloader",
            STARTER + "spring/CatalogsReloadedEvent",
            STARTER + "spring/MissingTranslationEvent",
            STARTER + "spring/TenantResolver",
            STARTER + "spring/TranslatedTemplates",
            "i18nTaskDecorator",
            "i18nDialect");

    private final ConfigurableListableBeanFactory beans;
    private final List<String> applicationPackages;
    private final Set<Class<?>> seen = new HashSet<>();

    CodeSigns(ConfigurableListableBeanFactory beans, List<String> applicationPackages) {
        this.beans = beans;
        this.applicationPackages = applicationPackages;
    }

    @Nullable
    String find() {
        for (Iterator<String> names = beans.getBeanNamesIterator(); names.hasNext(); ) {
            String name = names.next();
            try {
                Class<?> type = isInfrastructure(name) ? null : beans.getType(name, false);
                if (type != null
                        && (refersToStarter(type) || takesForm(type) || isConstructedWithDecorator(name, type))) {
                    return "the bean " + name;
                }
            } catch (BeansException | LinkageError | TypeNotPresentException | IOException unreadable) {
                // Spring reports that itself, if it ever makes the bean
            }
        }
        return null;
    }

    /** Spring's beans, and the starter's own. */
    private boolean isInfrastructure(String name) {
        if (!beans.containsBeanDefinition(name)) {
            return false;
        }
        BeanDefinition definition = beans.getBeanDefinition(name);
        MethodMetadata factory =
                definition instanceof AnnotatedBeanDefinition annotated ? annotated.getFactoryMethodMetadata() : null;
        String source = factory != null ? factory.getDeclaringClassName() : definition.getBeanClassName();
        return source != null && (isSprings(source) || source.startsWith("dev.i18nboot.spring.autoconfigure."));
    }

    private boolean isSprings(String className) {
        if (!className.startsWith("org.springframework.")) {
            return false;
        }
        for (String own : applicationPackages) {
            if (className.startsWith(own.concat("."))) {
                return false;
            }
        }
        return true;
    }

    private boolean refersToStarter(@Nullable Class<?> type) throws IOException {
        if (type == null || type.getClassLoader() == null || isSprings(type.getName()) || !seen.add(type)) {
            return false;
        }
        try (InputStream file = type.getResourceAsStream(
                "/".concat(type.getName().replace('.', '/')).concat(".class"))) {
            String content = file == null ? "" : new String(file.readAllBytes(), ISO_8859_1);
            if (content.contains("i18n") && NAMES.stream().anyMatch(content::contains)) {
                return true;
            }
            if (content.contains("org/springframework/core/task/TaskDecorator")
                    && injectsDecorator(type)
                    && !hasDecorator()) {
                return true;
            }
        }
        for (Class<?> implemented : type.getInterfaces()) {
            if (refersToStarter(implemented)) {
                return true;
            }
        }
        return refersToStarter(type.getSuperclass());
    }

    private static boolean injectsDecorator(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                        .anyMatch(method -> takesDecorator(method)
                                && (method.isAnnotationPresent(Bean.class) || isRequired(method)))
                || Stream.of(type.getDeclaredFields())
                        .anyMatch(field -> field.getType() == TaskDecorator.class && isRequired(field));
    }

    /** Spring calls the constructor only of a bean that no method makes. */
    private boolean isConstructedWithDecorator(String name, Class<?> type) {
        if (!beans.containsBeanDefinition(name) || beans.getBeanDefinition(name).getFactoryMethodName() != null) {
            return false;
        }
        Constructor<?>[] constructors = ClassUtils.getUserClass(type).getDeclaredConstructors();
        for (Constructor<?> constructor : constructors) {
            if (takesDecorator(constructor) && (constructors.length == 1 || isRequired(constructor))) {
                return !hasDecorator();
            }
        }
        return false;
    }

    private static boolean takesDecorator(Executable member) {
        return List.of(member.getParameterTypes()).contains(TaskDecorator.class);
    }

    private static boolean isRequired(AnnotatedElement member) {
        return Stream.of(member.getAnnotations())
                .anyMatch(annotation -> annotation instanceof Autowired autowired
                        ? autowired.required()
                        : annotation.annotationType().getName().matches("jakarta\\..*\\.(?:Resource|Inject)"));
    }

    private boolean hasDecorator() {
        return BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, TaskDecorator.class, true, false).length > 0;
    }

    private boolean takesForm(Class<?> bean) {
        if (isSprings(bean.getName())
                || !(AnnotatedElementUtils.hasAnnotation(bean, Controller.class)
                        || AnnotatedElementUtils.hasAnnotation(bean, Validated.class))) {
            return false;
        }
        for (Method method : ReflectionUtils.getUniqueDeclaredMethods(bean, ReflectionUtils.USER_DECLARED_METHODS)) {
            for (int i = 0; i < method.getParameterCount(); i++) {
                if (FormAnnotations.of(BoundClass.of(new MethodParameter(method, i).withContainingClass(bean)))
                        .any()) {
                    return true;
                }
            }
        }
        return false;
    }
}
