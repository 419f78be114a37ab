package dev.i18nboot.spring.internal.messagesource;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Locale;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.validation.FieldError;

/**
 * An error's last code is its constraint's bare name. A catalog's "Email" or "Size" is far more likely a label than
 * that error's message.
 */
public final class ErrorCodes {

    /** Marks an error that has its text from the catalogs already. */
    public interface Translated {}

    private ErrorCodes() {}

    /** The codes to look up in the catalogs. The bundles are asked for all. */
    static String[] forCatalogs(MessageSourceResolvable resolvable) {
        String[] codes = requireNonNullElse(resolvable.getCodes(), new String[0]);
        if (codes.length < 2 || resolvable.getDefaultMessage() == null) {
            return codes;
        }
        String last = codes[codes.length - 1];
        boolean namesTheField = resolvable instanceof FieldError error
                && last.matches("[A-Z][A-Za-z]*")
                && error.getField().toLowerCase(Locale.ROOT).contains(last.toLowerCase(Locale.ROOT));
        return namesTheField || resolvable instanceof Translated ? Arrays.copyOf(codes, codes.length - 1) : codes;
    }
}
