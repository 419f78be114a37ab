package dev.i18nboot.sample;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.spring.MissingTranslationEvent;
import java.util.Locale;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Shows testers what is not translated yet: the English text, between marks. */
@Component
class MissingTranslationMarker {

    private final TranslatorInterface translator;

    MissingTranslationMarker(TranslatorInterface translator) {
        this.translator = translator;
    }

    @EventListener
    void mark(MissingTranslationEvent event) {
        String english = translator.domain(event.getCategory(), Locale.ENGLISH).translate(event.getId());
        if (english != null) {
            event.setTranslatedMessage("⟦" + english + "⟧");
        }
    }
}
