package dev.i18nboot.spring.internal.support;

import dev.i18nboot.model.internal.Containers;
import java.util.regex.Pattern;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/** Finds the class that a controller's parameter is bound to. */
public final class BoundClass {

    /** By name, since most of them are optional. */
    private static final Pattern WRAPPER = Pattern.compile(
            "org\\.springframework\\.http\\.\\w*Entity|java\\.util\\.concurrent\\..*(?:Future|Stage|Publisher)"
                    + "|(?:reactor\\.core\\.publisher|org\\.reactivestreams|io\\.reactivex|io\\.smallrye\\.mutiny|kotlinx\\.coroutines)\\..*");

    private BoundClass() {}

    /** The class inside any containers, entities and publishers. */
    public static Class<?> of(MethodParameter parameter) {
        ResolvableType type = Containers.innermost(ResolvableType.forMethodParameter(parameter));
        for (int depth = 0;
                depth < Containers.MAX_DEPTH
                        && WRAPPER.matcher(type.toClass().getName()).matches();
                depth++) {
            type = Containers.innermost(type.getGeneric(0));
        }
        return type.toClass();
    }
}
