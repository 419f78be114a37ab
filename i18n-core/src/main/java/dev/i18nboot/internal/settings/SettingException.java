package dev.i18nboot.internal.settings;

import dev.i18nboot.internal.support.InvalidValueException;
import org.jspecify.annotations.Nullable;

/** A setting is wrong. */
final class SettingException extends InvalidValueException {
    private static final long serialVersionUID = 1L;

    SettingException(Setting setting, String problem, String remedy, @Nullable Throwable cause) {
        super(
                "The setting " + setting.name() + (setting.origin().isEmpty() ? "" : " (" + setting.origin() + ")")
                        + " is wrong: " + problem,
                remedy);
        initCause(cause);
    }
}
