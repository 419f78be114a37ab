package dev.i18nboot.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Merges the ids in Java code and templates into each language's catalog. */
@Mojo(name = "extract", threadSafe = true)
public final class ExtractMojo extends CommandMojo {

    /** For Maven. */
    public ExtractMojo() {
        super("extract");
    }
}
