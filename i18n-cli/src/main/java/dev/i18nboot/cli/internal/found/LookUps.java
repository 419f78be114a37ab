package dev.i18nboot.cli.internal.found;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.internal.found.Invocation.Argument;
import dev.i18nboot.cli.internal.found.Invocation.Receiver;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows the methods of the starter, Spring and Bean Validation that look a message up. */
public final class LookUps {

    private static final Pattern GETTEXT = Pattern.compile("(d?)(n?)(p?)gettext");
    private static final Pattern TRANSLATOR = Pattern.compile("\\w*Translator\\w*");
    private static final Pattern MESSAGE_SOURCE = Pattern.compile("\\w*(MessageSource|ApplicationContext)");
    private static final Pattern ACCESSOR = Pattern.compile("MessageSourceAccessor|\\w*RequestContext");
    private static final Pattern NAME_OF_ACCESSOR =
            Pattern.compile("(?i).*(?:messages|message\\w*accessor)(?:\\(\\))?");
    private static final Pattern NAME_OF_SOURCE = Pattern.compile("(?i).*(?:source|applicationContext)(?:\\(\\))?");
    private static final Pattern NAME_OF_TRANSLATOR =
            Pattern.compile("(?i)(?:this\\.)?tr?|.*(?:translator|i18n|gettext)(?:\\(\\))?");
    private static final Pattern STARTERS_TYPE = Pattern.compile(
            "TranslatorInterface|DomainTranslator|Gettext|ModelRules|RuleContext|FormModel|dev\\.i18nboot");
    private static final Pattern ERRORS = Pattern.compile("\\w*BindingResult|BindException|Errors");
    private static final Pattern RULES = Pattern.compile("RuleContext|FormModel");
    private static final Pattern GETTEXT_TYPE = Pattern.compile("Gettext");
    private static final Pattern LOCALIZATION = Pattern.compile("LocalizationSupport");
    private static final Pattern SINGLE_VALUE =
            Pattern.compile("String|null|int|long|double|Int|Integer|Long|BigDecimal");
    private static final Set<String> IMPLEMENTED = Set.of(
            "getMessage",
            "getMessageInternal",
            "resolveCode",
            "resolveCodeWithoutArguments",
            "translate",
            "t",
            "reject",
            "rejectValue");

    private final List<CustomCall> custom;

    LookUps(List<CustomCall> custom) {
        this.custom = custom;
    }

    /** Whether a method that overrides another is itself one of the look-ups, whose callers are known. */
    public static boolean isImplementedBy(String method, Set<String> supertypes) {
        return IMPLEMENTED.contains(method) || (method.equals("lookup") && supertypes.contains("LocalizationSupport"));
    }

    /** Whether a source names one of the starter's types that have look-ups. */
    public static boolean areNamedIn(String source) {
        return STARTERS_TYPE.matcher(source).find();
    }

    /** Whether nothing but the method's name suggests that a call is one of the starter's. */
    static boolean isGuess(Invocation call) {
        return call.on().type().equals(Invocation.UNSEEN)
                && !NAME_OF_TRANSLATOR.matcher(call.on().written()).matches();
    }

    /** Null if the call is no look-up. */
    @Nullable
    Call in(Invocation call) {
        List<Argument> arguments = call.arguments();
        if (arguments == null) {
            return inReference(call);
        }
        for (CustomCall own : custom) {
            if (own.matches(call.name(), call.on().written())
                    && Math.max(own.id(), own.category()) < arguments.size()) {
                Text category = own.category() < 0
                        ? null
                        : arguments.get(own.category()).text();
                return new Call(
                        call.line(),
                        category,
                        null,
                        arguments.get(own.id()).text(),
                        null,
                        Call.Form.CODE,
                        null,
                        Call.Output.UNSEEN,
                        true);
            }
        }
        if (arguments.isEmpty()) {
            return null;
        }
        return switch (call.name()) {
            case "translate", "translatePlural", "t" -> ofTranslator(call, arguments);
            default -> call.name().endsWith("gettext") ? ofGettext(call, arguments) : ofSpring(call, arguments);
        };
    }

    /** {@code translator::translate} may be called with any id. */
    private @Nullable Call inReference(Invocation reference) {
        String name = reference.name();
        Receiver on = reference.on();
        boolean looksUp = (name.equals("translate") && on.mayBe(TRANSLATOR))
                || (name.equals("gettext") && on.mayBe(GETTEXT_TYPE))
                || (name.equals("getMessage")
                        && (ACCESSOR.matcher(on.type()).matches()
                                || MESSAGE_SOURCE.matcher(on.type()).matches()))
                || (name.equals("reject") && ERRORS.matcher(on.type()).matches())
                || custom.stream().anyMatch(own -> own.matches(name, on.written()));
        return looksUp ? ofId(reference, on.category(), on.context(), Text.COMPUTED, null, null) : null;
    }

    private static @Nullable Call ofTranslator(Invocation call, List<Argument> arguments) {
        Receiver on = call.on();
        String name = call.name();
        Text first = arguments.get(0).text();
        if (on.type().equals("DomainTranslator")
                || (name.equals("translatePlural") && on.type().equals(Invocation.UNSEEN) && arguments.size() > 1)) {
            int id = name.equals("translate") ? 0 : Math.min(1, arguments.size() - 1);
            Text text = arguments.get(id).text();
            return ofId(
                    call,
                    requireNonNullElse(on.category(), Text.COMPUTED),
                    arguments.size() > id + 1 ? nullable(arguments.get(id + 1), on.context()) : on.context(),
                    text,
                    id == 1 ? text : null,
                    null);
        }
        if (!on.mayBe(TRANSLATOR) || !arguments.get(0).mayBeString()) {
            return null;
        }
        if (name.equals("translate") && arguments.size() != 3) {
            return ofId(
                    call,
                    arguments.size() == 4 ? nullable(arguments.get(2), on.category()) : on.category(),
                    on.context(),
                    first,
                    null,
                    arguments.size() == 1 ? Set.of() : arguments.get(1).names());
        }
        return name.equals("t") && arguments.size() > 1
                ? ofId(
                        call,
                        first,
                        on.context(),
                        arguments.get(1).text(),
                        null,
                        names(arguments.subList(2, arguments.size())))
                : null;
    }

    private static @Nullable Call ofGettext(Invocation call, List<Argument> arguments) {
        Matcher name = GETTEXT.matcher(call.name());
        if (!name.matches() || !call.on().mayBe(GETTEXT_TYPE)) {
            return null;
        }
        int domains = name.group(1).length();
        boolean plural = !name.group(2).isEmpty();
        int id = domains + name.group(3).length();
        return arguments.size() != id + (plural ? 3 : 1)
                ? null
                : ofId(
                        call,
                        domains > 0 ? arguments.get(0).text() : call.on().category(),
                        id > domains ? arguments.get(domains).text() : null,
                        arguments.get(id).text(),
                        plural ? arguments.get(id + 1).text() : null,
                        null);
    }

    private static @Nullable Call ofSpring(Invocation call, List<Argument> arguments) {
        Receiver on = call.on();
        int count = arguments.size();
        boolean unseen = on.type().equals(Invocation.UNSEEN);
        return switch (call.name()) {
            case "getMessage" -> {
                Call found = ofGetMessage(call, arguments);
                yield found == null
                        ? null
                        : found.printed(Call.Output.RETURNED)
                                .inForm(mayHaveDefault(on, arguments) ? Call.Form.OPTIONAL : Call.Form.CODE);
            }
            case "msg" ->
                on.type().equals("TemplateMessages")
                        ? Call.ofCode(call.line(), arguments.get(0).text(), names(arguments.subList(1, count)))
                        : null;
            case "localize" -> on.mayBe(LOCALIZATION) ? ofCode(call, arguments.get(0), !unseen) : null;
            case "reject" ->
                on.mayBe(ERRORS)
                        ? passing(
                                count < 3 ? Set.of() : arguments.get(1).names(),
                                ofError(call, arguments.get(0), !unseen))
                        : null;
            case "rejectValue" ->
                on.mayBe(ERRORS) && count > 1
                        ? passing(
                                count < 4 ? Set.of() : arguments.get(2).names(), ofError(call, arguments.get(1), true))
                        : null;
            case "rejectIfEmpty", "rejectIfEmptyOrWhitespace" ->
                count > 2 ? ofError(call, arguments.get(2), true) : null;
            case "resolveMessageCodes" -> ofError(call, arguments.get(0), false);
            case "addError" ->
                on.mayBe(RULES) && count != 2 && arguments.get(0).mayBeString()
                        ? ofCode(call, arguments.get(count == 1 ? 0 : 1), true)
                        : null;
            case "buildConstraintViolationWithTemplate" ->
                Call.ofConstraint(call.line(), arguments.get(0).text(), true);
            case "DefaultMessageSourceResolvable" -> ofResolvable(call, arguments, 0);
            case "detailMessageCode", "titleMessageCode", "typeMessageCode" -> ofCode(call, arguments.get(0), true);
            case "MessageSourceResourceBundle" -> Call.ofCodes(call.line(), Text.COMPUTED);
            case "ObjectError" -> count == 4 ? ofResolvable(call, arguments, 1) : null;
            case "FieldError" -> count == 7 ? ofResolvable(call, arguments, 4) : null;
            default -> null;
        };
    }

    /** An accessor takes its default in the second or third place, and a {@code MessageSource} as the third of four. */
    private static boolean mayHaveDefault(Receiver on, List<Argument> arguments) {
        return arguments.size() > 3
                || (!MESSAGE_SOURCE.matcher(on.type()).matches()
                        && arguments.stream()
                                .skip(1)
                                .anyMatch(each -> each.type().equals("String")));
    }

    private static @Nullable Call ofGetMessage(Invocation call, List<Argument> arguments) {
        Receiver on = call.on();
        Argument code = arguments.get(0);
        if (!code.mayBeString()) {
            return null;
        }
        // With two arguments, a MessageSource takes a resolvable and a locale.
        boolean takesCode = arguments.size() != 2
                || code.type().equals("String")
                || arguments.get(1).type().equals("String");
        boolean isNamedSo = on.type().equals(Invocation.UNSEEN)
                && NAME_OF_ACCESSOR.matcher(on.written()).matches()
                && takesCode;
        if (isNamedSo || ACCESSOR.matcher(on.type()).matches()) {
            return Call.ofCode(
                    call.line(),
                    code.text(),
                    arguments.size() > 2 ? arguments.get(1).names() : null);
        }
        if (arguments.size() > 2) {
            return on.mayBe(MESSAGE_SOURCE)
                    ? Call.ofCode(call.line(), code.text(), arguments.get(1).names())
                    : on.type().contains("Message") ? ofCode(call, code, false) : null;
        }
        // An inherited field may be an accessor.
        return on.type().equals(Invocation.UNSEEN)
                        && on.within().isEmpty()
                        && (takesCode || !NAME_OF_SOURCE.matcher(on.written()).matches())
                ? ofCode(call, code, false)
                : null;
    }

    private static @Nullable Call ofCode(Invocation call, Argument code, boolean certain) {
        return code.mayBeString() ? Call.ofCode(call.line(), code.text(), null).certainIf(certain) : null;
    }

    /** The message's arguments, if any, follow its codes. */
    private static Call ofResolvable(Invocation call, List<Argument> arguments, int codes) {
        Set<String> names =
                arguments.size() > codes + 1 ? arguments.get(codes + 1).names() : null;
        return Call.ofCodes(call.line(), arguments.get(codes).text())
                .inForm(names == null || names.isEmpty() ? Call.Form.CODE : Call.Form.FILLED);
    }

    private static @Nullable Call passing(@Nullable Set<String> names, @Nullable Call error) {
        return error == null ? null : error.handingOn(names);
    }

    private static @Nullable Call ofError(Invocation call, Argument code, boolean certain) {
        return code.mayBeString() ? Call.ofError(call.line(), code.text(), certain) : null;
    }

    private static Call ofId(
            Invocation call,
            @Nullable Text category,
            @Nullable Text context,
            Text id,
            @Nullable Text plural,
            @Nullable Set<String> parameters) {
        return new Call(call.line(), category, context, id, plural, Call.Form.ID, parameters, Call.Output.UNSEEN, true);
    }

    private static @Nullable Text nullable(Argument argument, @Nullable Text otherwise) {
        return argument.isNull() ? otherwise : argument.text();
    }

    /** The names that positional arguments have. A single one may be a map or an array. */
    public static @Nullable Set<String> names(List<Argument> arguments) {
        return arguments.size() != 1
                        || SINGLE_VALUE.matcher(arguments.get(0).type()).matches()
                ? Call.positions(arguments.size())
                : arguments.get(0).names();
    }
}
