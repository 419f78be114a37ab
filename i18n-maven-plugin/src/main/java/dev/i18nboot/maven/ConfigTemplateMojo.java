package dev.i18nboot.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Writes an options file with every option as a comment. */
@Mojo(name = "config-template", threadSafe = true)
public final class ConfigTemplateMojo extends CommandMojo {

    /** For Maven. */
    public ConfigTemplateMojo() {
        super("config-template");
    }
}
