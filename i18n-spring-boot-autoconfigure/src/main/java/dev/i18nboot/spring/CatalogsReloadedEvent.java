package dev.i18nboot.spring;

import org.springframework.context.ApplicationEvent;

/** Changed catalogs are now in use. */
public final class CatalogsReloadedEvent extends ApplicationEvent {

    private static final long serialVersionUID = 1L;

    private final String store;

    /** Describes a reload. */
    public CatalogsReloadedEvent(Object source, String store) {
        super(source);
        this.store = store;
    }

    /** {@code files}, {@code jdbc}, {@code memory}, or the name of your own store. */
    public String getStore() {
        return store;
    }
}
