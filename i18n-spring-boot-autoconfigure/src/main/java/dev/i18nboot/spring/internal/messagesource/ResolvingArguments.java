package dev.i18nboot.spring.internal.messagesource;

import dev.i18nboot.internal.engine.CodeLookups;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.util.function.SingletonSupplier;

/** Arguments of which some, such as a field's name in an error, are messages themselves. */
final class ResolvingArguments extends AbstractMap<String, @Nullable Object> {

    private final Supplier<Map<String, ?>> resolved;

    private ResolvingArguments(Supplier<Map<String, ?>> resolve) {
        this.resolved = SingletonSupplier.of(resolve);
    }

    /** The messages among the arguments are resolved only if a text comes to use the arguments. */
    static Map<String, ?> asParameters(
            @Nullable Object @Nullable [] arguments, MessageSource source, @Nullable Locale locale) {
        return arguments != null && holdMessages(arguments)
                ? new ResolvingArguments(
                        () -> CodeLookups.parameters(replace(arguments, message -> source.getMessage(message, locale))))
                : CodeLookups.parameters(arguments);
    }

    static boolean holdMessages(@Nullable Object[] arguments) {
        for (Object argument : arguments) {
            if (!CodeLookups.isSimple(argument) && argument instanceof MessageSourceResolvable) {
                return true;
            }
        }
        return false;
    }

    static @Nullable Object[] replace(
            @Nullable Object[] arguments, Function<MessageSourceResolvable, Object> replacement) {
        return Stream.of(arguments)
                .map(each -> each instanceof MessageSourceResolvable message ? replacement.apply(message) : each)
                .toArray();
    }

    /** The same message with other arguments. */
    static MessageSourceResolvable with(MessageSourceResolvable message, @Nullable Object @Nullable [] arguments) {
        if (Arrays.equals(arguments, message.getArguments())) {
            return message;
        }
        return new DefaultMessageSourceResolvable(message.getCodes(), arguments, message.getDefaultMessage()) {
            @Override
            public boolean shouldRenderDefaultMessage() {
                return !(message instanceof DefaultMessageSourceResolvable known) || known.shouldRenderDefaultMessage();
            }
        };
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return Collections.<String, @Nullable Object>unmodifiableMap(resolved.get())
                .entrySet();
    }
}
