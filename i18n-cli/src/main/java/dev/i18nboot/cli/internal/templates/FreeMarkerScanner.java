package dev.i18nboot.cli.internal.templates;

import dev.i18nboot.cli.internal.found.Call;
import dev.i18nboot.cli.internal.found.FileFindings;
import dev.i18nboot.cli.internal.found.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the macros of {@code spring.ftl}, under any namespace, and calls in expressions. */
final class FreeMarkerScanner {

    private static final Pattern COMMENT = Pattern.compile("(?s)[<\\[]#--(.*?)--[>\\]]");
    private static final Pattern MACRO = Pattern.compile("([<\\[])@(\\w++\\.)?message(Args)?(Text)?\\s++");

    /** A look-up that is given another name, under which it is not followed. */
    private static final Pattern ALIAS =
            Pattern.compile("=\\s*+(?:[\\w.]+\\.getMessage|spring\\.message(?:Args)?(?:Text)?)\\b(?!\\s*+\\()");

    private static final Pattern CODE_NAMED = Pattern.compile("(?:^|\\s)code\\s*+=\\s*+");
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{|\\[=|[<\\[][#@][\\w.]++");
    private static final Expressions FTL = new Expressions(Pattern.compile("\\$\\{"), Map.of());

    private FreeMarkerScanner() {}

    static void scan(String source, FileFindings found) {
        TemplateText page = new TemplateText(source, COMMENT, found);
        for (MatchResult macro : page.find(MACRO)) {
            String list = Brackets.upTo(page.text, macro.end(), macro.group(1).equals("<") ? "/>" : "/]");
            Matcher named = CODE_NAMED.matcher(list);
            List<String> arguments = arguments(named.find() ? list.substring(named.end()) : list);
            Set<String> parameters = macro.group(3) == null
                    ? (page.isInPage(macro.start()) ? Set.of() : null)
                    : arguments.size() > 1 ? FTL.names(arguments.get(1)) : null;
            found.calls.add(Call.ofCode(page.line(macro.start()), FTL.text(arguments.get(0)), parameters)
                    .inForm(macro.group(4) != null ? Call.Form.OPTIONAL : Call.Form.CODE)
                    .printed(Call.Output.HTML)
                    .certainIf(isSprings(macro.group(2), source)));
        }
        for (MatchResult alias : page.find(ALIAS)) {
            found.calls.add(Call.ofCode(page.line(alias.start()), Text.COMPUTED, null));
        }
        page.scanExpressions(EXPRESSION, "}>]", FTL, call -> false);
    }

    /** Another macro may have the same name. An import may also stand in the settings, under a usual namespace. */
    private static boolean isSprings(@Nullable String namespace, String source) {
        if (namespace == null) {
            return source.contains("spring.ftl");
        }
        String name = namespace.substring(0, namespace.length() - 1);
        return name.equals("spring")
                || name.equals("s")
                || Pattern.compile("spring\\.ftl['\"]\\s+as\\s+" + name + "\\b")
                        .matcher(source)
                        .find();
    }

    /** A comma parts them, and so does a space that is not beside an operator. */
    private static List<String> arguments(String list) {
        List<String> arguments = new ArrayList<>();
        for (String word : Brackets.split(list, ", \t\r\n")) {
            int last = arguments.size() - 1;
            if (last >= 0 && (word.startsWith("+") || arguments.get(last).endsWith("+"))) {
                arguments.set(last, arguments.get(last) + word);
            } else if (!word.isEmpty()) {
                arguments.add(word);
            }
        }
        return arguments.isEmpty() ? List.of("") : arguments;
    }
}
