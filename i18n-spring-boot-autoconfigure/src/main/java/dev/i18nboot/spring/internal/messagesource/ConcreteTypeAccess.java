package dev.i18nboot.spring.internal.messagesource;

import java.beans.PropertyEditorSupport;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.MessageSource;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Keeps code working that asks for {@code messageSource} as the application's own class, which the bridge is not.
 * Such code gets the application's own bean, as it did without the starter.
 */
final class ConcreteTypeAccess implements BeanPostProcessor {

    private final ConfigurableListableBeanFactory beans;

    ConcreteTypeAccess(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /** Serves {@code getBean("messageSource", type)} and {@code @Resource}, which convert a bean of another type. */
    static void allowConversion(ConfigurableListableBeanFactory beans, MessageSource original) {
        Set<Class<?>> types = new HashSet<>(ClassUtils.getAllInterfacesAsSet(original));
        for (Class<?> type = original.getClass(); type != null; type = type.getSuperclass()) {
            types.add(type);
        }
        types.stream()
                .filter(type -> MessageSource.class.isAssignableFrom(type)
                        && !type.isAssignableFrom(CatalogMessageSource.class))
                .forEach(type -> beans.registerCustomEditor(type, Unwrapper.class));
    }

    /**
     * Serves a call to the {@code messageSource()} method of a {@code @Configuration} class. Spring answers it from
     * the bean factory that the class was given, so the class gets one in which the name leads to the original.
     */
    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof BeanFactoryAware configuration
                && bean.getClass().getName().contains(ClassUtils.CGLIB_CLASS_SEPARATOR)
                && declaresConcreteType(bean)) {
            configuration.setBeanFactory((BeanFactory) java.lang.reflect.Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {ConfigurableListableBeanFactory.class},
                    this::redirect));
        }
        return bean;
    }

    private boolean declaresConcreteType(Object bean) {
        String method = beans.getBeanDefinition(MessageSourceInstaller.ORIGINAL).getFactoryMethodName();
        return Stream.of(ReflectionUtils.getAllDeclaredMethods(bean.getClass()))
                .anyMatch(declared -> declared.getName().equals(method)
                        && !declared.getReturnType().isAssignableFrom(CatalogMessageSource.class));
    }

    private @Nullable Object redirect(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        if (arguments != null && MessageSourceInstaller.NAME.equals(arguments[0])) {
            arguments[0] = MessageSourceInstaller.ORIGINAL;
        }
        try {
            return method.invoke(beans, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    /** Converts the bridge to the bean behind it. */
    static final class Unwrapper extends PropertyEditorSupport {

        @Override
        public Object getValue() {
            return super.getValue() instanceof CatalogMessageSource bridge ? bridge.original() : super.getValue();
        }
    }
}
