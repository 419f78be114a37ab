package dev.i18nboot.model.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.model.internal.SpringsPattern.Part;
import jakarta.validation.MessageInterpolator.Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps catalogs' texts away from the application's message interpolator. That asks the {@code MessageSource} for each
 * <code>{id}</code> in a template such as <code>{name}: required</code>, and then reads the answer as a template too.
 * So while it runs, the {@code MessageSource} answers with a mark, and the text takes the mark's place afterwards.
 *
 * <p>An interpolator may cache the answers by template and locale. So a mark names its code, and holds for any tenant and after any
 * reload. And once it has asked for a code in vain, it gets templates with that code's mark already in them, since it may have kept that there was no text.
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

    private static final Pattern PROVIDERS =
            Pattern.compile("\\d*|(?:jakarta\\.validation|org\\.hibernate\\.validator)\\..*");

    /** Templates may be made of what visitors typed. */
    private static final int MAX_REFUSED = 10_000;

    private static final int MAX_CODE_LENGTH = 256;
    private static final int MAX_DEPTH = 8;
    private static final int MAX_SOUGHT = 64;

    private final Set<String> refused;
    private final Violation violation;
    private final Function<String, List<String>> storedTexts;
    private final Context context;
    private final BiFunction<String, Context, String> interpolator;
    private final Function<String, @Nullable String> messageSource;

    /** Each code is looked up once, which also ends a circle of texts that name each other. */
    private final Set<String> sought = new HashSet<>();

    /** By their marks. */
    private final Map<String, String> texts = new HashMap<>();

    /** @param refused the codes for which this interpolator has ever got no mark, which are added to */
    InsertedTexts(
            Set<String> refused,
            Violation violation,
            Function<String, List<String>> storedTexts,
            Context context,
            BiFunction<String, Context, String> interpolator,
            Function<String, @Nullable String> messageSource) {
        this.refused = refused;
        this.violation = violation;
        this.storedTexts = storedTexts;
        this.context = context;
        this.interpolator = interpolator;
        this.messageSource = messageSource;
    }

    /** Null unless an interpolator is running on this thread. */
    public static @Nullable InsertedTexts current() {
        return RUNNING.get() == 0 ? null : CURRENT.get();
    }

    /** Runs the interpolator, and gives its result with the texts in it: as a pattern for Spring, or else finished. */
    String around(String template, UnaryOperator<String> finish) {
        String marked = marked(template, context);
        String message = withoutMarks(marked);
        String pattern = marked.contains(FinishedTexts.SPRINGS_PLACEHOLDER) || SpringsNumbers.areIn(message)
                ? SpringsPattern.of(
                        withTexts(ShownValues.split(marked, context, withGaps -> marked(template, withGaps))))
                : null;
        return pattern != null ? pattern : finish.apply(message);
    }

    private String marked(String template, Context values) {
        RUNNING.incrementAndGet();
        try {
            return as(this, () -> interpolate(withMarks(template), values, 0));
        } finally {
            RUNNING.decrementAndGet();
        }
    }

    private List<Part> withTexts(List<Part> marked) {
        List<Part> parts = new ArrayList<>();
        for (Part part : marked) {
            Matcher mark = MARK.matcher(part.text());
            int end = 0;
            while (mark.find()) {
                parts.add(new Part(part.text().substring(end, mark.start()), part.fromTemplate()));
                parts.add(new Part(textOf(mark.group()), false));
                end = mark.end();
            }
            parts.add(new Part(part.text().substring(end), part.fromTemplate()));
        }
        return parts;
    }

    private String withoutMarks(String marked) {
        return MARK.matcher(marked).replaceAll(mark -> Matcher.quoteReplacement(textOf(mark.group())));
    }

    private String textOf(String mark) {
        return texts.getOrDefault(mark, "");
    }

    private String withMarks(String template) {
        return ESCAPE_OR_ID.matcher(template).replaceAll(found -> {
            String code = found.group(1);
            return Matcher.quoteReplacement(
                    code != null && refused.contains(code) && hasText(code) ? markOf(code) : found.group());
        });
    }

    /** A cached mark's code may have no text this time. It is then interpolated alone, in a template that is used for nothing else. */
    private String interpolate(String template, Context values, int depth) {
        return MARK.matcher(interpolator.apply(template, values)).replaceAll(mark -> {
            String code = new String(new BigInteger(mark.group(1)).toByteArray(), UTF_8);
            if (texts.containsKey(mark.group()) || hasText(code)) {
                return mark.group();
            }
            String alone = "{" + code + "}";
            return Matcher.quoteReplacement(
                    depth == MAX_DEPTH
                            ? alone
                            : interpolate(alone + MARK_START, values, depth + 1).replaceFirst(MARK_START + "$", ""));
        });
    }

    private boolean hasText(String code) {
        return markOf(code).equals(messageSource.apply(code));
    }

    private static String markOf(String code) {
        return MARK_START + new BigInteger(code.getBytes(UTF_8)) + MARK_END;
    }

    /** The mark for the text that the catalogs make from the violation's parameters; null if they have none. */
    public @Nullable String markFor(String code, Function<Map<String, ?>, @Nullable String> catalogs) {
        if (!code.isEmpty() && !violation.hasAttribute(code) && seek(code, catalogs)) {
            return markOf(code);
        }
        if (code.length() <= MAX_CODE_LENGTH && refused.size() < MAX_REFUSED) {
            refused.add(code);
        }
        return null;
    }

    private boolean seek(String code, Function<Map<String, ?>, @Nullable String> catalogs) {
        if (sought.add(code)) {
            List<String> stored = storedTexts.apply(code);
            Violation withNamed = violation.with(otherNamesIn(code, stored));
            String text = InsertedTexts.<@Nullable String>as(
                    null,
                    () -> SpringsNumbers.format(stored, withNamed, shown -> LabelOnDemand.during(shown, catalogs)));
            if (text != null) {
                texts.put(markOf(code), text);
            }
        }
        return texts.containsKey(markOf(code));
    }

    /** Whether the code is a parameter's name or one of the provider's own ids, which must not stand for itself. */
    public boolean isLeftToProvider(String code) {
        return PROVIDERS.matcher(code).matches()
                || violation.parametersWithEmptyLabel().containsKey(code);
    }

    private Map<String, Object> otherNamesIn(String code, List<String> stored) {
        if (stored.isEmpty() || sought.size() > MAX_SOUGHT) {
            return Map.of();
        }
        Set<String> known = new HashSet<>(violation.parametersWithEmptyLabel().keySet());
        known.add(code);
        return OtherNames.in(stored, known, name -> withoutMarks(marked(name, context)));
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
