package dev.i18nboot.spring.internal.thymeleaf;

import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IContext;
import org.thymeleaf.spring6.ISpringTemplateEngine;

/**
 * A view's engine, which turns each template's name into a spec that has the languages to try. It is a proxy because the
 * engine's interface differs between the Thymeleaf versions that Boot 3.5 and 4 bring.
 */
record SpecifyingEngine(ISpringTemplateEngine engine, ViewTranslations translations) implements InvocationHandler {

    ISpringTemplateEngine proxy() {
        return (ISpringTemplateEngine) java.lang.reflect.Proxy.newProxyInstance(
                ISpringTemplateEngine.class.getClassLoader(), new Class<?>[] {ISpringTemplateEngine.class}, this);
    }

    @Override
    @SuppressWarnings("unchecked")
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        // process(template, selectors, context, writer), which is what a view calls
        if (method.getName().equals("process")
                && arguments != null
                && arguments.length == 4
                && arguments[0] instanceof String template
                && arguments[2] instanceof IContext context) {
            engine.process(
                    translations.spec(template, (Set<String>) arguments[1], context.getLocale()), context, (Writer)
                            arguments[3]);
            return null;
        }
        try {
            return method.invoke(engine, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
