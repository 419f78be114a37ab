package dev.i18nboot.cli.internal.check;

import java.util.Locale;

/** The gravest first. */
public enum Severity {
    ERROR,
    WARNING,
    INFO,
    OFF;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
