package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.model.internal.Attribute;
import dev.i18nboot.model.internal.SafeAssignment;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/** What a JSON object gives for a form's safe attributes. Jackson 2 and 3 each fill it in their own way. */
final class JsonForm {

    final SafeAssignment assignment;
    final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    final Map<String, @Nullable Object> unconverted = new LinkedHashMap<>();

    /** False if the class has a deserializer that is not Jackson's usual one, or the body is no object. */
    boolean understood;

    JsonForm(SafeAssignment assignment) {
        this.assignment = assignment;
    }

    /** The type of a safe field that Jackson does not see and has no annotation about, or null. A scenario opens it. */
    @Nullable
    Type hiddenField(String name) {
        Attribute attribute = assignment.root().safe().contains(name)
                ? assignment.root().shape().attribute(name)
                : null;
        java.lang.reflect.Field field = attribute == null || attribute.getter() != null || attribute.setter() != null
                ? null
                : attribute.field();
        return field == null
                        || Modifier.isPublic(field.getModifiers())
                        || Stream.of(field.getAnnotations())
                                .anyMatch(annotation -> annotation
                                        .annotationType()
                                        .getSimpleName()
                                        .startsWith("Json"))
                ? null
                : field.getGenericType();
    }

    /** The safe attribute that a field, setter or constructor parameter sets, or null. Its JSON name plays no part. */
    @Nullable
    String safeAttribute(@Nullable Member member, int parameter) {
        String name = null;
        if (member instanceof Executable creator && parameter >= 0) {
            name = creator.getParameters()[parameter].getName();
        } else if (member instanceof Method method) {
            PropertyDescriptor property = BeanUtils.findPropertyForMethod(method);
            name = property == null ? null : property.getName();
        } else if (member != null) {
            name = member.getName();
        }
        return name != null && assignment.root().safe().contains(name) ? name : null;
    }
}
