package dev.i18nboot.model.internal;

import jakarta.validation.ElementKind;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Path;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The attribute that a violation is about. The standard interpolation context does not say, so this needs Hibernate
 * Validator's.
 */
record ViolationPlace(Class<?> root, String path) {

    static final boolean HIBERNATE = ClassUtils.isPresent(
            "org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext",
            ViolationPlace.class.getClassLoader());

    static @Nullable ViolationPlace of(MessageInterpolator.Context context) {
        return HIBERNATE ? Hibernate.placeOf(context) : null;
    }

    /** Whether the validated object's class, or the one that has the attribute, gets the built-in messages. */
    boolean isAnnotated() {
        return FormAnnotations.of(root).any()
                || (path.contains(".") && FormClass.of(root).isAnnotatedAt(path));
    }

    /** Under method validation, the place starts at the parameter's object and not at the controller or service. */
    private static ViolationPlace of(Class<?> bean, Path violated) {
        Class<?> root = bean;
        Method method = null;
        List<String> steps = new ArrayList<>();
        String parameterName = "";
        for (Path.Node node : violated) {
            if (node.getKind() == ElementKind.METHOD) {
                Class<?>[] types =
                        node.as(Path.MethodNode.class).getParameterTypes().toArray(Class<?>[]::new);
                method = ReflectionUtils.findMethod(bean, node.getName(), types);
            } else if (node.getKind() == ElementKind.PARAMETER && method != null) {
                int index = node.as(Path.ParameterNode.class).getParameterIndex();
                root = Containers.innermost(ResolvableType.forMethodParameter(method, index, bean))
                        .toClass();
                parameterName = node.getName();
            } else if (node.getKind() == ElementKind.PROPERTY) {
                steps.add(node.getName());
            }
        }
        return new ViolationPlace(
                root, steps.isEmpty() && Attribute.isJdk(root) ? parameterName : String.join(".", steps));
    }

    private static final class Hibernate {
        static @Nullable ViolationPlace placeOf(MessageInterpolator.Context context) {
            return context
                                    instanceof
                                    org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext
                                            known
                            && known.getRootBeanType() != null
                            && known.getPropertyPath() != null
                    ? of(known.getRootBeanType(), known.getPropertyPath())
                    : null;
        }
    }
}
