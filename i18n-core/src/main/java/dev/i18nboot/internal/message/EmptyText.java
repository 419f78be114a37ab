package dev.i18nboot.internal.message;

/** How a catalog says that a text is empty on purpose. In every format, one that is simply empty is untranslated. */
public final class EmptyText {
    public static final String MARK = "{''}";

    private EmptyText() {}

    /** A stored text as it is shown without formatting. */
    public static String unmarked(String text) {
        return text.equals(MARK) ? "" : text;
    }
}
