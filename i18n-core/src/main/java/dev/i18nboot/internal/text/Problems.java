package dev.i18nboot.internal.text;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.OnceLog;
import java.util.List;

/** Logs faults in messages, once each. */
public final class Problems {

    // Apart, so that a flood of made-up ids cannot silence the reports about catalogs.
    private final OnceLog ofCatalogs = new OnceLog(10_000);
    private final OnceLog ofCallers = new OnceLog(1_000);

    private final Runnable onBroken;

    public Problems(Runnable onBroken) {
        this.onBroken = onBroken;
    }

    void broken(Origin origin, String text, Exception cause) {
        onBroken.run();
        log(origin)
                .warn(
                        List.of("broken", origin, text),
                        () -> origin + " is broken: " + Excerpt.ofCause(cause)
                                + ". The next text in line is used until " + Excerpt.of(text) + " is corrected.");
    }

    void missingParameter(Origin origin, String text, String name) {
        log(origin)
                .warn(
                        List.of(name, origin, text),
                        () -> origin + " uses the parameter {" + name
                                + "}, which the call does not pass. Pass it, or correct " + Excerpt.of(text) + ".");
    }

    private OnceLog log(Origin origin) {
        return !origin.location().isEmpty() ? ofCatalogs : ofCallers;
    }
}
