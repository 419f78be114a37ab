package dev.i18nboot.spring.internal.thymeleaf;

import dev.i18nboot.core.LocaleFormatter;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.model.FormModel;
import dev.i18nboot.model.Models;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.messagesource.TemplateTexts;
import dev.i18nboot.spring.internal.support.OfferedLanguages;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.thymeleaf.context.IExpressionContext;

/** {@code #i18n}, in the template's locale. */
public final class I18nExpressions {

    private final ApplicationContext application;
    private final TemplateTexts texts;
    private final Locale locale;

    private final IExpressionContext template;

    I18nExpressions(ApplicationContext application, IExpressionContext template) {
        this.application = application;
        this.locale = template.getLocale();
        this.texts = new TemplateTexts(application, locale);
        this.template = template;
    }

    /** The label of an attribute of an object or a {@link FormModel}. */
    public String label(Object form, String attribute) {
        Object model = form instanceof FormModel<?> wrapper ? wrapper.getModel() : form;
        return application.getBean(Models.class).getAttributeLabel(model.getClass(), attribute, locale);
    }

    /** The tag for {@code <html lang>}. */
    public String lang() {
        return locale.toLanguageTag();
    }

    /** {@code ltr} or {@code rtl}, for {@code <html dir>}. */
    public String dir() {
        return LanguageLink.direction(Language.of(locale));
    }

    /** The offered languages, each with a link to this page in it. */
    public List<LanguageLink> languages() {
        return links(PageLinks::relative).toList();
    }

    /** The same with absolute links, and {@code x-default}, for {@code <link rel="alternate" hreflang>}. */
    public List<LanguageLink> alternates() {
        Stream<LanguageLink> real = links(PageLinks::absolute)
                .filter(link -> Language.pseudoLocales().stream()
                        .noneMatch(pseudo -> pseudo.tag().equals(link.tag())));
        return Stream.concat(real, Stream.of(new LanguageLink("x-default", "", "ltr", page().absolute(null), false)))
                .toList();
    }

    /** Formats single values. */
    public LocaleFormatter format() {
        return application.getBean(LocaleFormatter.class).withLocale(locale);
    }

    private Stream<LanguageLink> links(BiFunction<PageLinks, String, String> url) {
        OfferedLanguages offered = application.getBean(SiteLanguages.class).offered();
        Language current = offered.choiceFor(locale);
        PageLinks page = page();
        return offered.choices().stream()
                .map(language -> LanguageLink.of(language, url.apply(page, language.tag()), language.equals(current)));
    }

    private PageLinks page() {
        return new PageLinks(template, application.getBean(I18nProperties.class).getLocale());
    }

    /** The text for {@code id} or {@code category::id}, with positional arguments or one map of named ones. */
    public String msg(String code, @Nullable Object... arguments) {
        return texts.msg(code, arguments);
    }
}
