package dev.i18nboot.model.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Keeps catalogs' texts away from the application's message interpolator. That asks the {@code MessageSource} for each
 * <code>{id}</code> in a template such as <code>{name}: required</code>, and then reads the answer as a template too.
 * So while it runs, the {@code MessageSource} answers with a mark, and the text takes the mark's place afterwards.
 *
 * <p>An interpolator may cache the answers by template and locale. So a mark names its code, and holds for any tenant and after any
 * reload. And once it has asked for a code, it gets templates with that code's mark already in them, since it may have kept that there was no text.
 */
public final class InsertedTexts {

    private static final ThreadLocal<@Nullable InsertedTexts> CURRENT = new ThreadLocal<>();

    /** Spares every other look-up the cost of asking its thread. */
    private static final AtomicInteger RUNNING = new AtomicInteger();

    /** A character that Unicode keeps free for such use, and a number that a visitor does not know. */
    private static final String MARK_START =
            "\uFDD1" + Long.toUnsignedString(ThreadLocalRandom.current().nextLong()) + "-";

    private static final String MARK_END = "\uFDD2";

    /** The code is written as a number, which nothing reads as syntax or puts into another case. */
    private static final Pattern MARK = Pattern.compile(MARK_START + "(-?\\d+)" + MARK_END);

    private static final Pattern ESCAPE_OR_ID = Pattern.compile("\\\\.|\\$\\{|\\{([^{}\\\\]+)}");

    private static final Pattern NUMBERED = Pattern.compile("\\{\\d");

    /** Templates may be made of what visitors typed. */
    private static final int MAX_ASKED = 10_000;

    private static final int MAX_CODE_LENGTH = 256;
    private static final int MAX_DEPTH = 8;

    private final Set<String> asked;
    private final Violation violation;
    private final SpringsNumbers numbers;
    private final Function<String, @Nullable String> messageSource;

    /** By their marks. */
    private final Map<String, String> texts = new HashMap<>();

    /** @param asked the codes that this interpolator has ever asked for, which are added to */
    InsertedTexts(
            Set<String> asked,
            Violation violation,
            SpringsNumbers numbers,
            Function<String, @Nullable String> messageSource) {
        this.asked = asked;
        this.violation = violation;
        this.numbers = numbers;
        this.messageSource = messageSource;
    }

    /** Null unless an interpolator is running on this thread. */
    public static @Nullable InsertedTexts current() {
        return RUNNING.get() == 0 ? null : CURRENT.get();
    }

    /** Runs the interpolator on a template that may show these values, and gives its result with the texts in it. */
    String around(
            String template,
            Supplier<List<Object>> values,
            UnaryOperator<String> interpolator,
            UnaryOperator<String> finish) {
        RUNNING.incrementAndGet();
        String marked;
        try {
            marked = as(this, () -> interpolate(withMarks(template), interpolator, 0));
        } finally {
            RUNNING.decrementAndGet();
        }
        // The developer's own {0} asks Spring to format the message once more, so the texts are quoted for that.
        boolean formattedAgain =
                marked.contains(FinishedTexts.SPRINGS_PLACEHOLDER) && !showsTypedSyntax(template, values.get(), marked);
        String message = MARK.matcher(marked).replaceAll(mark -> {
            String text = texts.getOrDefault(mark.group(), "");
            return Matcher.quoteReplacement(formattedAgain ? SpringsNumbers.pattern(text) : text);
        });
        return formattedAgain ? message : finish.apply(message);
    }

    private String withMarks(String template) {
        return ESCAPE_OR_ID.matcher(template).replaceAll(found -> {
            String code = found.group(1);
            return Matcher.quoteReplacement(
                    code != null && asked.contains(code) && hasText(code) ? markOf(code) : found.group());
        });
    }

    /** A cached mark's code may have no text this time. It is then interpolated alone, in a template that is used for nothing else. */
    private String interpolate(String template, UnaryOperator<String> interpolator, int depth) {
        return MARK.matcher(interpolator.apply(template)).replaceAll(mark -> {
            String code = new String(new BigInteger(mark.group(1)).toByteArray(), UTF_8);
            if (texts.containsKey(mark.group()) || hasText(code)) {
                return mark.group();
            }
            String alone = "{" + code + "}";
            return Matcher.quoteReplacement(
                    depth == MAX_DEPTH
                            ? alone
                            : interpolate(alone + MARK_START, interpolator, depth + 1)
                                    .replaceFirst(MARK_START + "$", ""));
        });
    }

    private boolean hasText(String code) {
        return markOf(code).equals(messageSource.apply(code));
    }

    private static String markOf(String code) {
        return MARK_START + new BigInteger(code.getBytes(UTF_8)) + MARK_END;
    }

    /** Whether a parameter, or an expression such as <code>${validatedValue}</code>, may have shown what Spring would read. */
    private boolean showsTypedSyntax(String template, List<Object> values, String message) {
        boolean hasExpression = template.contains("${");
        if (hasExpression
                && StringUtils.countOccurrencesOf(message, "{")
                        > NUMBERED.matcher(template).results().count()) {
            return true;
        }
        // A typed apostrophe would undo the quotes around a text's braces.
        boolean quotes = texts.values().stream().anyMatch(text -> text.contains("{"));
        List<String> typed = new ArrayList<>();
        Containers.forEach(
                "", values, (path, value) -> typed.add(value instanceof CharSequence text ? text.toString() : ""));
        return typed.stream()
                .anyMatch(text -> (text.contains("{") || (quotes && text.contains("'")))
                        && StringUtils.countOccurrencesOf(message, text)
                                > StringUtils.countOccurrencesOf(template, text));
    }

    /** The mark for the text that the catalogs make from the violation's parameters; null if they have none. */
    public @Nullable String markFor(String code, Function<Map<String, ?>, @Nullable String> catalogs) {
        if (code.length() <= MAX_CODE_LENGTH && asked.size() < MAX_ASKED) {
            asked.add(code);
        }
        String text = code.isEmpty() || violation.hasAttribute(code)
                ? null
                : InsertedTexts.<@Nullable String>as(
                        null, () -> numbers.format(code, violation, shown -> LabelOnDemand.during(shown, catalogs)));
        if (text == null) {
            return null;
        }
        texts.put(markOf(code), text);
        return markOf(code);
    }

    private static <T extends @Nullable Object> T as(@Nullable InsertedTexts current, Supplier<T> work) {
        InsertedTexts outer = CURRENT.get();
        CURRENT.set(current);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }
}
