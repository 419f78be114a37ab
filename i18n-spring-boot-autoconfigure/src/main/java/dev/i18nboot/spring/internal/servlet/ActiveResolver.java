package dev.i18nboot.spring.internal.servlet;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;

/** Gives filters the starter's resolver. They are made with the web server, long before it. */
final class ActiveResolver {

    private final Supplier<Optional<NegotiatingLocaleResolver>> resolver;

    ActiveResolver(BeanFactory beans) {
        String name = DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME;
        this.resolver = SingletonSupplier.of(
                () -> beans.containsBean(name) && beans.getBean(name) instanceof NegotiatingLocaleResolver ours
                        ? Optional.of(ours)
                        : Optional.empty());
    }

    /** Null if the application uses another resolver. */
    @Nullable
    NegotiatingLocaleResolver get() {
        return resolver.get().orElse(null);
    }
}
