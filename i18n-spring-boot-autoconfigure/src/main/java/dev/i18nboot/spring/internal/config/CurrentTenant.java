package dev.i18nboot.spring.internal.config;

import dev.i18nboot.spring.TenantResolver;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.support.ScopeNotActiveException;
import org.springframework.context.ApplicationContext;

/** Asks the {@link TenantResolver} bean. There is no tenant outside its scope, nor while it waits for the translator that it needs itself. */
final class CurrentTenant implements Supplier<@Nullable String> {
    private final ObjectProvider<TenantResolver> provider;
    private final boolean isSingleton;
    private volatile @Nullable TenantResolver known;

    private CurrentTenant(ObjectProvider<TenantResolver> provider, boolean isSingleton) {
        this.provider = provider;
        this.isSingleton = isSingleton;
    }

    /** Null if the application has no resolver. */
    static @Nullable CurrentTenant in(ApplicationContext context) {
        String[] names = context.getBeanNamesForType(TenantResolver.class, true, false);
        CurrentTenant tenant = new CurrentTenant(
                context.getBeanProvider(TenantResolver.class),
                Stream.of(names).allMatch(name -> ScopedProxyUtils.isScopedTarget(name) || context.isSingleton(name)));
        // Asked now, so that two resolvers stop the start.
        return tenant.resolver() == null && names.length == 0 ? null : tenant;
    }

    @Override
    public @Nullable String get() {
        TenantResolver resolver = resolver();
        try {
            return resolver == null ? null : resolver.currentTenant();
        } catch (ScopeNotActiveException behindAScopedProxy) {
            return null;
        }
    }

    private @Nullable TenantResolver resolver() {
        TenantResolver resolver = known;
        if (resolver != null) {
            return resolver;
        }
        try {
            resolver = provider.getIfAvailable();
        } catch (BeanCreationException e) {
            if (!e.contains(BeanCurrentlyInCreationException.class)) {
                throw e;
            }
        }
        known = isSingleton ? resolver : null;
        return resolver;
    }
}
