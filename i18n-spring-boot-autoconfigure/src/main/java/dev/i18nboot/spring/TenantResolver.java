package dev.i18nboot.spring;

import dev.i18nboot.catalog.Catalog;
import org.jspecify.annotations.Nullable;

/** Says whose wording a look-up gets. With one bean of this type, the {@linkplain Catalog#withTenant tenant's catalogs} lie above the shared ones. */
@FunctionalInterface
public interface TenantResolver {
    /** The current tenant, or null for the shared wording. It is asked at each look-up, on any thread, also outside a request. */
    @Nullable
    String currentTenant();
}
