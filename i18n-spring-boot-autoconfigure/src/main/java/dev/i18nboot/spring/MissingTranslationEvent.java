package dev.i18nboot.spring;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEvent;

/**
 * A message has no translation. Published on the translating thread at every miss; a listener may supply the text.
 * What a listener throws reaches the caller, and a miss inside a listener raises no further event.
 */
public final class MissingTranslationEvent extends ApplicationEvent {

    private static final long serialVersionUID = 1L;

    private final String category;
    private final String id;
    private final @Nullable String context;
    private final Locale locale;
    private volatile @Nullable String translatedMessage;

    /** Describes a miss. */
    public MissingTranslationEvent(Object source, String category, String id, @Nullable String context, Locale locale) {
        super(source);
        this.category = category;
        this.id = id;
        this.context = context;
        this.locale = locale;
    }

    /** The message's category. */
    public String getCategory() {
        return category;
    }

    /** The message's id. */
    public String getId() {
        return id;
    }

    /** The context that was asked for, or null. */
    public @Nullable String getContext() {
        return context;
    }

    /** The locale that was asked for. */
    public Locale getLocale() {
        return locale;
    }

    /** The text that a listener has supplied, or null. */
    public @Nullable String getTranslatedMessage() {
        return translatedMessage;
    }

    /** Supplies the text. It is formatted like a stored one. */
    public void setTranslatedMessage(@Nullable String translatedMessage) {
        this.translatedMessage = translatedMessage;
    }
}
