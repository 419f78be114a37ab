package dev.i18nboot.spring.internal.operations;

import dev.i18nboot.catalog.CatalogListener;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.spring.internal.config.ActiveBeans;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.util.ConcurrentLruCache;

/** Counts misses, broken messages and reloads. No tag has a value that a caller chooses. */
public final class I18nMetrics implements MeterBinder {

    private final List<MeterRegistry> registries = new CopyOnWriteArrayList<>();
    private final SiteLanguages languages;

    public I18nMetrics(SiteLanguages languages) {

        this.languages = languages;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        registries.add(registry);
    }

    /** Late, because a registry may be made long before the database that the translator needs. */
    @EventListener(ContextRefreshedEvent.class)
    void observe(ContextRefreshedEvent event) {
        Catalogs catalogs =
                event.getApplicationContext().getBeansOfType(I18nMetrics.class).containsValue(this)
                        ? ActiveBeans.catalogs(event.getApplicationContext())
                        : null;
        if (catalogs == null) {
            return;
        }
        ConcurrentLruCache<Locale, String> tags = new ConcurrentLruCache<>(
                256, locale -> Objects.toString(languages.offered().choiceFor(locale), "other"));
        catalogs.addListener(new CatalogListener() {
            @Override
            public void missed(String category, String id, Locale locale) {
                count("i18n.misses", "language", tags.get(locale));
            }

            @Override
            public void broken() {
                count("i18n.broken.messages");
            }

            @Override
            public void reloaded(Catalogs.StoreStatus store) {
                count("i18n.reloads", "store", store.name(), "outcome", store.error() == null ? "success" : "failure");
            }
        });
    }

    private void count(String name, String... tags) {
        registries.forEach(registry -> registry.counter(name, tags).increment());
    }
}
