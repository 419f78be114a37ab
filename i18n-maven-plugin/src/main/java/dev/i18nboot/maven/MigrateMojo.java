package dev.i18nboot.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Turns the module's Spring bundles into catalogs, and lists each text that changes. */
@Mojo(name = "migrate", threadSafe = true)
public final class MigrateMojo extends CommandMojo {
    /** For Maven. */
    public MigrateMojo() {
        super("migrate");
    }
}
