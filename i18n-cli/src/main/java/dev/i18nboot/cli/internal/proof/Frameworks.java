package dev.i18nboot.cli.internal.proof;

import dev.i18nboot.cli.internal.source.SourceFile;
import dev.i18nboot.internal.names.MessageIds;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The codes that libraries ask a {@code MessageSource} for by themselves. */
public final class Frameworks {

    private static final Pattern SECURITY = Pattern.compile(
            "(?:[A-Z]\\w*(?:AuthenticationProvider|AuthenticationManager|Authenticator|AuthenticationStrategy|AuthenticationFilter|PrincipalExtractor|RememberMeServices|InvocationProvider|InvocationCollectionFilteringProvider|SecurityInterceptor|DecisionManager|UserDetailsChecker|AuthorizationManager\\w*Interceptor)"
                    + "|ExceptionTranslationFilter|JdbcDaoImpl|ProviderManager|SwitchUser(?:Web)?Filter)\\.\\w+");
    private static final Pattern VALIDATION =
            Pattern.compile("(?:(?:jakarta|javax)\\.validation|org\\.hibernate\\.validator)\\..+");
    private static final Pattern PROBLEMS = Pattern.compile("problemDetail\\..+");
    private static final Pattern REST =
            Pattern.compile("(?:rest\\.description|_links|_templates)\\..+|(?:.+\\.)?_(?:title|prompt|placeholder)");

    private static final Set<String> ERROR_CODES = Set.of(
            "typeMismatch required methodInvocation NotNull NotBlank NotEmpty Null AssertTrue AssertFalse DecimalMin DecimalMax Min Max Negative NegativeOrZero Positive PositiveOrZero Digits Past PastOrPresent Future FutureOrPresent Pattern Email Size Length Range URL"
                    .split(" "));

    /** Any annotation may be a constraint, whose name is an error's code. */
    private final Set<String> errorCodes = new HashSet<>(ERROR_CODES);

    /** By the name that a class has as a model attribute. */
    private final Map<String, Set<String>> fields = new HashMap<>();

    private final Set<String> allFields = new HashSet<>();
    private final Set<String> labels = new HashSet<>();
    private final Set<String> strings;

    /** Any string in the code may name a model attribute or one of its fields. */
    Frameworks(List<SourceFile> files, Set<String> strings) {
        this.strings = strings;
        for (SourceFile file : files) {
            errorCodes.addAll(file.found().annotations);
            file.found().fields.forEach((type, names) -> {
                fields.computeIfAbsent(type.toLowerCase(Locale.ROOT), name -> new HashSet<>())
                        .addAll(names);
                allFields.addAll(names);
            });
        }
        allFields.forEach(name -> labels.add(MessageIds.ofAttribute(name)));
    }

    /** Whether Spring makes this code for a failed conversion or a standard constraint, and so passes it arguments. */
    public static boolean isErrorCode(String id) {
        String first = id.split("\\.", -1)[0];
        return ERROR_CODES.contains(first) && !first.equals("required");
    }

    /** Whether it is the id of a standard constraint's message. */
    public static boolean isProvidersId(String id) {
        return VALIDATION.matcher(id).matches();
    }

    /** Null if none asks for it. */
    @Nullable
    String reasonFor(String id) {
        String asker = SECURITY.matcher(id).matches()
                ? "Spring Security"
                : VALIDATION.matcher(id).matches()
                        ? "Bean Validation"
                        : PROBLEMS.matcher(id).matches()
                                ? "a problem detail"
                                : REST.matcher(id).matches() ? "Spring Data REST" : null;
        if (asker != null) {
            return asker + " asks for it";
        }
        String[] steps = id.replaceAll("\\[[^]]*]", "").split("\\.", -1);
        if (errorCodes.contains(steps[0]) || errorCodes.contains(steps[steps.length - 1]) || extendsAString(steps)) {
            return "it is the code of a binding error";
        }
        return labels.contains(id) || namesAField(steps) ? "it is the name of a field in an error" : null;
    }

    /** Any string may reach {@code rejectValue}, after which Spring asks for {@code code.user.email} and {@code code.email}. */
    private boolean extendsAString(String[] steps) {
        List<String> all = List.of(steps);
        return IntStream.range(1, steps.length)
                .filter(end -> strings.contains(String.join(".", all.subList(0, end))))
                .mapToObj(end -> all.subList(end, steps.length))
                .anyMatch(rest -> rest.stream().allMatch(this::isName));
    }

    private boolean isName(String step) {
        return allFields.contains(step) || strings.contains(step) || fields.containsKey(step.toLowerCase(Locale.ROOT));
    }

    /** Spring asks for {@code user.address.city} and {@code address.city} to name a field in its error. */
    private boolean namesAField(String[] steps) {
        List<String> path = List.of(steps).subList(1, steps.length);
        return !path.isEmpty()
                && allFields.containsAll(path)
                && (fields.containsKey(steps[0].toLowerCase(Locale.ROOT))
                        || strings.contains(steps[0])
                        || allFields.contains(steps[0]));
    }
}
