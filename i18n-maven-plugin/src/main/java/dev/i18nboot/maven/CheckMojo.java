package dev.i18nboot.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Finds faults in catalogs and in the calls that use them. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends CommandMojo {

    /** For Maven. */
    public CheckMojo() {
        super("check");
    }
}
