package dev.i18nboot.internal.settings;

import org.jspecify.annotations.Nullable;

/** A setting is wrong. */
public final class SettingException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String description;
    private final String remedy;

    SettingException(Setting setting, String problem, String remedy, @Nullable Throwable cause) {
        super(cause);
        this.description = "The setting " + setting.name()
                + (setting.origin().isEmpty() ? "" : " (" + setting.origin() + ")") + " is wrong: " + problem + ".";
        this.remedy = remedy + ".";
    }

    @Override
    public String getMessage() {
        return description + " " + remedy;
    }

    public String description() {
        return description;
    }

    public String remedy() {
        return remedy;
    }
}
