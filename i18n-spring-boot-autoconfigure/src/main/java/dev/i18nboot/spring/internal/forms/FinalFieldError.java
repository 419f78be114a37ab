package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.model.internal.FormError;
import dev.i18nboot.spring.internal.messagesource.ErrorCodes;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** An error whose default message is finished text, which may hold what a visitor typed. */
final class FinalFieldError extends FieldError implements ErrorCodes.Translated {

    private static final long serialVersionUID = 1L;

    private FinalFieldError(BindingResult result, FormError error, @Nullable Object rejected) {
        super(
                result.getObjectName(),
                error.path(),
                rejected,
                error.code().equals(FormError.CONVERSION),
                result.resolveMessageCodes(error.code(), error.path()),
                arguments(result, error),
                error.message());
    }

    /** Spring's codes and arguments stay, so that the application's own {@code Size.user.name} still applies. */
    private static Object[] arguments(BindingResult result, FormError error) {
        Object field = new DefaultMessageSourceResolvable(
                new String[] {result.getObjectName() + "." + error.path(), error.path()}, error.path());
        return Stream.concat(Stream.of(field), error.arguments().stream()).toArray();
    }

    static void add(BindingResult result, FormError error, @Nullable Object rejected) {
        if (!error.path().isEmpty()) {
            result.addError(new FinalFieldError(result, error, rejected));
            return;
        }
        result.addError(
                new ObjectError(
                        result.getObjectName(),
                        result.resolveMessageCodes(error.code()),
                        arguments(result, error),
                        error.message()) {
                    @Override
                    public boolean shouldRenderDefaultMessage() {
                        return false;
                    }
                });
    }

    @Override
    public boolean shouldRenderDefaultMessage() {
        return false;
    }
}
