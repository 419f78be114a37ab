package dev.i18nboot.internal.message;

/** Yii's {@code @@text@@}, which marks a translation whose message the code no longer uses. */
public final class UnusedMarks {

    public static final String MARK = "@@";

    private UnusedMarks() {}

    public static boolean isMarked(String text) {
        return text.length() >= 4 && text.charAt(0) == '@' && text.startsWith(MARK) && text.endsWith(MARK);
    }

    public static String strip(String text) {
        return isMarked(text) ? text.substring(2, text.length() - 2) : text;
    }

    public static String mark(String text) {
        return isMarked(text) ? text : MARK + text + MARK;
    }
}
