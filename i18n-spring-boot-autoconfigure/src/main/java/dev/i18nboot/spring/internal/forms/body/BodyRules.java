package dev.i18nboot.spring.internal.forms.body;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.i18nboot.model.internal.ActiveScenario;
import dev.i18nboot.model.internal.Attribute;
import dev.i18nboot.model.internal.FormClass;
import dev.i18nboot.model.internal.SafeAssignment;
import dev.i18nboot.model.internal.SafeCopy;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The rules for a body, in terms that Jackson 2 and 3 share. The two have no types in common, so each has its own guard. */
record BodyRules(SafeAssignment assignment) {

    /**
     * What Jackson sets for a property.
     *
     * @param member a field or method, or the creator whose parameter it is
     * @param parameter the parameter's position, or -1
     * @param names the property's name before any renaming, then the one in the document
     */
    record Target(@Nullable Member member, int parameter, List<String> names) {}

    boolean limits(Class<?> type) {
        return assignment.limitOf(type) != null;
    }

    boolean isForm(Class<?> type) {
        return assignment.isForm(type);
    }

    /** The class that a builder makes. Its method may be declared with a supertype. */
    static Class<?> builtBy(Class<?> builder, Class<?> returned) {
        Class<?> outer = builder.getEnclosingClass();
        return outer != null && returned.isAssignableFrom(outer) ? outer : returned;
    }

    /** The safe attribute that a property sets, or null. The member decides, since a document may call it anything. */
    @Nullable
    String safeAttribute(Class<?> type, Target target) {
        ActiveScenario limit = requireNonNull(assignment.limitOf(type));
        FormClass formClass = limit.formClass();
        Member member = target.member;
        Attribute attribute = null;
        if (member instanceof Executable creator && target.parameter >= 0) {
            attribute = formClass.find(creator.getParameters()[target.parameter].getName());
        } else if (member != null) {
            attribute = formClass.owning(member);
        }
        if (attribute == null && member instanceof Method && !target.names.isEmpty()) {
            attribute = spelledBy(member.getName(), target.names.get(0), formClass);
        }
        // A builder's method, a fluent setter, or a parameter that is named otherwise than what it sets.
        for (int i = 0; attribute == null && i < target.names.size() && !(member instanceof Field); i++) {
            attribute = formClass.find(target.names.get(i));
        }
        return attribute != null && limit.isSafe(attribute.name()) ? limit.activeName(attribute.name()) : null;
    }

    /** Jackson 2 calls the property of a builder's {@code ISBN} or {@code withISBN} "isbn". The method has the true spelling. */
    private static @Nullable Attribute spelledBy(String method, String property, FormClass formClass) {
        String end = method.substring(Math.max(0, method.length() - property.length()));
        if (!end.equalsIgnoreCase(property)) {
            return null;
        }
        Attribute exact = formClass.find(end);
        return exact != null ? exact : formClass.find(StringUtils.uncapitalize(end));
    }

    /** Whether a class that a builder makes has a safe attribute for the names that match no other. */
    boolean takesAnyName(Class<?> type) {
        ActiveScenario limit = requireNonNull(assignment.limitOf(type));
        return limit.safe().stream()
                .map(limit.formClass()::attribute)
                .flatMap(attribute -> Stream.<@Nullable AnnotatedElement>of(attribute.field(), attribute.getter()))
                .anyMatch(member -> member != null
                        && (member.isAnnotationPresent(JsonAnyGetter.class)
                                || member.isAnnotationPresent(JsonAnySetter.class)));
    }

    /** Whether Jackson would not see a field that a scenario names: it is not public, and has no accessor or annotation. */
    boolean opensField(Member member) {
        ActiveScenario root = assignment.root();
        Attribute attribute = member.getDeclaringClass().isAssignableFrom(root.type())
                ? root.formClass().owning(member)
                : null;
        return attribute != null
                && member instanceof Field field
                && root.isSafe(attribute.name())
                && root.formClass().spellings(attribute.name()).count() == 1
                && attribute.getter() == null
                && attribute.setter() == null
                && !Modifier.isPublic(field.getModifiers())
                && !Modifier.isFinal(field.getModifiers())
                && Stream.of(field.getAnnotations())
                        .noneMatch(annotation ->
                                annotation.annotationType().getName().contains(".jackson."));
    }

    /** Whether a deserializer of the application's own may have made something from the request that has a limit. */
    static boolean mayHoldForms(Class<?> type) {
        return !Attribute.isJdk(type) && !type.isEnum() && !type.getName().contains(".jackson.");
    }

    @Nullable
    Object safeCopy(@Nullable Object value) {
        return SafeCopy.of(value, assignment);
    }

    static @Nullable Object zeroOf(Class<?> type) {
        return type.isPrimitive() ? java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(type, 1), 0) : null;
    }
}
