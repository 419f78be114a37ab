package dev.i18nboot.spring.internal.messagesource;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.engine.CodeLookups;
import dev.i18nboot.model.internal.FinishedTexts;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.validation.FieldError;

/**
 * An error's last code is its constraint's bare name. A catalog's "Email" or "Size" is far more likely a label than
 * that error's message.
 */
public final class ErrorCodes {

    /** Marks an error that has its text from the catalogs already. */
    public interface Translated {}

    private static final Pattern WORD = Pattern.compile("[A-Z][a-z]+|URL");
    private static final Pattern SENTENCE = Pattern.compile("\\{\\d|\\S\\s+\\S+\\s+\\S");

    private ErrorCodes() {}

    /** The codes to look up in the catalogs. The bundles are asked for all. */
    static String[] forCatalogs(
            MessageSourceResolvable resolvable, Function<String, CodeLookups.@Nullable Lookup> withoutArguments) {
        String[] codes = requireNonNullElse(resolvable.getCodes(), new String[0]);
        if (codes.length < 2 || resolvable.getDefaultMessage() == null) {
            return codes;
        }
        String last = codes[codes.length - 1];
        boolean label = WORD.matcher(last).matches()
                && (namesTheField(last, resolvable) || isLabel(withoutArguments.apply(last)));
        return label || resolvable instanceof Translated ? Arrays.copyOf(codes, codes.length - 1) : codes;
    }

    private static boolean namesTheField(String code, MessageSourceResolvable resolvable) {
        return resolvable instanceof FieldError error
                && error.getField().toLowerCase(Locale.ROOT).contains(code.toLowerCase(Locale.ROOT));
    }

    /** A message has a placeholder or three words. The source text decides, so that all languages agree. */
    private static boolean isLabel(CodeLookups.@Nullable Lookup lookup) {
        String text = lookup == null
                ? null
                : (lookup.hasSourceText() ? lookup.inSourceLanguage() : lookup).find(() -> null, false, false);
        return text == null || !SENTENCE.matcher(text).find();
    }

    /** The default message if it is finished text, which may hold what a visitor typed; else null. */
    static @Nullable String finishedText(MessageSourceResolvable resolvable) {
        String message = resolvable.getDefaultMessage();
        return message != null && (resolvable instanceof Translated || FinishedTexts.contains(message))
                ? message
                : null;
    }
}
