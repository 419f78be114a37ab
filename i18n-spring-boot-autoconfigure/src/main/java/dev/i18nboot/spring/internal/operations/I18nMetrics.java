package dev.i18nboot.spring.internal.operations;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.engine.Engine;
import dev.i18nboot.internal.engine.Observer;
import dev.i18nboot.internal.support.BoundedCache;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;

/** Counts misses, broken messages and reloads. No tag has a value that a caller chooses. */
public final class I18nMetrics implements MeterBinder {

    private final ObjectProvider<TranslatorInterface> translator;
    private final List<MeterRegistry> registries = new CopyOnWriteArrayList<>();
    private final SiteLanguages languages;

    public I18nMetrics(ObjectProvider<TranslatorInterface> translator, SiteLanguages languages) {
        this.translator = translator;
        this.languages = languages;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        registries.add(registry);
    }

    /** Late, because a registry may be made long before the database that the translator needs. */
    @EventListener(ContextRefreshedEvent.class)
    void observe(ContextRefreshedEvent event) {
        Engine engine = Engine.behind(translator.getObject());
        if (engine == null
                || event.getApplicationContext().getBeansOfType(I18nMetrics.class).values().stream()
                        .noneMatch(this::equals)) {
            return;
        }
        BoundedCache<Locale, String> tags = new BoundedCache<>(256);
        engine.observe(new Observer() {
            @Override
            public void missed(String category, String id, Locale locale) {
                count(
                        "i18n.misses",
                        "language",
                        tags.get(
                                locale,
                                key -> Objects.toString(languages.offered().choiceFor(key), "other")));
            }

            @Override
            public void broken() {
                count("i18n.broken.messages");
            }

            @Override
            public void reloaded(String kind, @Nullable String error) {
                count("i18n.reloads", "store", kind, "outcome", error == null ? "success" : "failure");
            }
        });
    }

    private void count(String name, String... tags) {
        registries.forEach(registry -> registry.counter(name, tags).increment());
    }
}
