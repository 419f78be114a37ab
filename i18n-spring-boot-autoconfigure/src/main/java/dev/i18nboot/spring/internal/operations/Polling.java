package dev.i18nboot.spring.internal.operations;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.catalog.CatalogListener;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.spring.CatalogsReloadedEvent;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.support.StarterLog;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.util.ClassUtils;

/** Polls each store on a thread of its own, so that a database that hangs does not hold up the files. */
public final class Polling implements SmartLifecycle {

    /** A remote store that was down at the start has to be tried again. */
    private static final int REMOTE_SECONDS = 30;

    private final ApplicationContext context;
    private final I18nProperties properties;
    private final @Nullable Catalogs catalogs;
    private volatile @Nullable ScheduledExecutorService timer;

    public Polling(ApplicationContext context, I18nProperties properties, @Nullable Catalogs catalogs) {
        this.context = context;
        this.properties = properties;
        this.catalogs = catalogs;
        if (catalogs != null) {
            catalogs.addListener(new CatalogListener() {
                @Override
                public void reloaded(Catalogs.StoreStatus store) {
                    if (store.error() == null) {
                        context.getBean(SiteLanguages.class).refresh();
                        context.publishEvent(new CatalogsReloadedEvent(context, store.name()));
                    }
                }
            });
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // a poll reports its own failures
    public void start() {
        CustomizableThreadFactory threads = new CustomizableThreadFactory("i18n-reload-");
        threads.setDaemon(true);
        List<Catalogs.StoreStatus> stores = catalogs == null ? List.of() : catalogs.stores();
        ScheduledExecutorService started = Executors.newScheduledThreadPool(stores.size(), threads);
        for (Catalogs.StoreStatus store : stores) {
            long millis = interval(store).toMillis();
            if (millis > 0) {
                started.scheduleWithFixedDelay(() -> poll(store.name()), millis, millis, TimeUnit.MILLISECONDS);
            }
        }
        timer = started;
    }

    private void poll(String store) {
        try {
            requireNonNull(catalogs).poll(store);
        } catch (Throwable e) {
            StarterLog.warn("A listener failed after a reload: " + e); // thrown on, it would end the polling
        }
    }

    private Duration interval(Catalogs.StoreStatus store) {
        boolean devTools =
                ClassUtils.isPresent("org.springframework.boot.devtools.restart.Restarter", context.getClassLoader());
        return store.name().equals(SourceSettings.JDBC)
                ? properties.getJdbc().getReloadInterval()
                : requireNonNullElse(
                        properties.getReloadInterval(),
                        Duration.ofSeconds(store.remote() ? REMOTE_SECONDS : devTools ? 1 : 0));
    }

    @Override
    public void stop() {
        Optional.ofNullable(timer).ifPresent(ExecutorService::shutdown);
        timer = null;
    }

    @Override
    public boolean isRunning() {
        return timer != null;
    }
}
