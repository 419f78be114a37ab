package dev.i18nboot.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Writes an options file from the given arguments. */
@Mojo(name = "config", threadSafe = true)
public final class ConfigMojo extends CommandMojo {

    /** For Maven. */
    public ConfigMojo() {
        super("config");
    }
}
