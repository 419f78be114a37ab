package dev.i18nboot.internal.message;

import dev.i18nboot.internal.support.BoundedCache;
import dev.i18nboot.internal.values.JdkDateStyle;
import dev.i18nboot.internal.values.JdkNumberStyle;
import java.text.ChoiceFormat;
import java.text.DateFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives what {@code java.text.MessageFormat} gives for one text in one locale, its exceptions too. The JDK parses the text
 * and makes its formats; only their use is quicker here, and takes no lock for everyday values.
 */
public final class SpringMessage {
    private static final int STYLES = 2000;
    private static final BoundedCache<Key, JdkNumberStyle> NUMBERS = new BoundedCache<>(STYLES);
    private static final BoundedCache<Key, JdkDateStyle> DATES = new BoundedCache<>(STYLES);

    private record Key(Locale locale, String type, String style) {}

    /** Writes a value that is not null. */
    private interface Writer {
        String write(Object value, @Nullable Object[] arguments);
    }

    private final Locale locale;

    /** The text before the first placeholder. */
    private final String start;

    private final @Nullable Part first;

    private final boolean hasDates;

    /** A placeholder and the text after it. The writer is null for a bare one. */
    private record Part(
            int position,
            @Nullable Writer writer,
            String after,
            @Nullable Part next) {}

    /** For a bare placeholder. Threads may race to set them. */
    private @Nullable JdkNumberStyle numbers;

    private @Nullable JdkDateStyle dates;

    /** Throws what the JDK does for a broken text. */
    public SpringMessage(String text, Locale locale) {
        @Nullable Format[] formats = new MessageFormat(text, locale).getFormats();
        SpringPattern pattern = SpringPattern.read(text, false);
        this.locale = locale;
        this.start = pattern.texts().get(0);
        Part part = null;
        for (int i = formats.length - 1; i >= 0; i--) {
            SpringPattern.Placeholder placeholder = pattern.placeholders().get(i);
            Format format = formats[i];
            part = new Part(
                    placeholder.position(),
                    format == null ? null : writer(format, new Key(locale, placeholder.type(), placeholder.style())),
                    pattern.texts().get(i + 1),
                    part);
        }
        this.first = part;
        this.hasDates = Stream.of(formats).anyMatch(DateFormat.class::isInstance);
    }

    public String format(@Nullable Object[] arguments) {
        if (first == null) {
            return start;
        }
        Part second = first.next;
        if (second == null) {
            return start + value(first, arguments) + first.after;
        }
        if (second.next == null) {
            return start + value(first, arguments) + first.after + value(second, arguments) + second.after;
        }
        StringBuilder out = new StringBuilder(64).append(start);
        for (Part part = first; part != null; part = part.next) {
            out.append(value(part, arguments)).append(part.after);
        }
        return out.toString();
    }

    private String value(Part part, @Nullable Object[] arguments) {
        if (part.position >= arguments.length) {
            return "{" + part.position + "}";
        }
        Object value = arguments[part.position];
        if (value == null) {
            return "null";
        }
        return part.writer != null
                ? part.writer.write(value, arguments)
                : value instanceof String text ? text : bare(value);
    }

    @SuppressWarnings("JavaUtilDate")
    private String bare(Object value) {
        if (value instanceof Number) {
            JdkNumberStyle style = numbers != null
                    ? numbers
                    : NUMBERS.get(new Key(locale, "", ""), key -> new JdkNumberStyle(NumberFormat.getInstance(locale)));
            numbers = style;
            return style.format(value);
        }
        if (value instanceof Date date) {
            JdkDateStyle style =
                    dates != null ? dates : DATES.get(new Key(locale, "", ""), key -> new JdkDateStyle(dateAndTime()));
            dates = style;
            String text = style.format(date.getTime(), TimeZone.getDefault());
            return text != null ? text : dateAndTime().format(date);
        }
        return String.valueOf(value.toString());
    }

    private DateFormat dateAndTime() {
        return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale);
    }

    @SuppressWarnings("JavaUtilDate")
    private static Writer writer(Format format, Key key) {
        if (format instanceof ChoiceFormat choice) {
            return choice(choice, key.locale);
        }
        if (format instanceof NumberFormat number) {
            JdkNumberStyle style = NUMBERS.get(key, unknown -> new JdkNumberStyle(number));
            return (value, arguments) -> style.format(value);
        }
        Writer jdks = (value, arguments) -> {
            synchronized (format) {
                return format.format(value);
            }
        };
        if (!(format instanceof DateFormat dates)) {
            return jdks;
        }
        JdkDateStyle style = DATES.get(key, unknown -> new JdkDateStyle(dates));
        TimeZone zone = dates.getTimeZone();
        return (value, arguments) -> {
            String text = value instanceof Date date ? style.format(date.getTime(), zone) : null;
            return text != null ? text : jdks.write(value, arguments);
        };
    }

    /** A branch is parsed only once it is taken, so that a broken one fails no sooner than in the JDK. */
    private static Writer choice(ChoiceFormat choice, Locale locale) {
        double[] limits = choice.getLimits();
        Object[] branches = choice.getFormats();
        @Nullable SpringMessage[] parsed = new SpringMessage[limits.length];
        return (value, arguments) -> {
            if (!(value instanceof Number number) || limits.length == 0) {
                return choice.format(value);
            }
            int reached = 0;
            while (reached < limits.length && number.doubleValue() >= limits[reached]) {
                reached++;
            }
            int taken = Math.max(0, reached - 1);
            String branch = (String) branches[taken];
            SpringMessage message = parsed[taken];
            if (message == null && branch.indexOf('{') >= 0) {
                message = new SpringMessage(branch, locale);
                parsed[taken] = message.hasDates ? null : message; // the JDK takes the zone anew each time
            }
            return message == null ? branch : message.format(arguments);
        };
    }
}
