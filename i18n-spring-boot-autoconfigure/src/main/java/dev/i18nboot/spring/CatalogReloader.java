package dev.i18nboot.spring;

/** Reads changed catalogs on demand. The starter has a bean of this type. */
@FunctionalInterface
public interface CatalogReloader {

    /** Reads every store that has changed. Returns false if one failed; its last good catalogs then stay in use. */
    boolean reload();
}
