package dev.i18nboot.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Converts a catalog, or a tree of them. */
@Mojo(name = "convert", threadSafe = true)
public final class ConvertMojo extends CommandMojo {

    /** For Maven. */
    public ConvertMojo() {
        super("convert");
    }
}
