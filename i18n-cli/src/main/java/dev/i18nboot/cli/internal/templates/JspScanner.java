package dev.i18nboot.cli.internal.templates;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.internal.found.Call;
import dev.i18nboot.cli.internal.found.FileFindings;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds {@code spring:message} and {@code fmt:message}, under any prefix. */
final class JspScanner {

    private static final Pattern COMMENT = Pattern.compile("(?s)<%--(.*?)--%>");
    private static final Pattern TAG = Pattern.compile("<([\\w-]++):message(?=[\\s/>])");
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "(?s)\\G\\s*+([\\w:-]++)\\s*+=\\s*+(?:\"((?:<%=.*?%>|\\$\\{[^}]*+}|[^\"])*+)\"|'((?:<%=.*?%>|\\$\\{[^}]*+}|[^'])*+)')");
    private static final Pattern PARAMETER = Pattern.compile("<[\\w-]++:(?:param|argument)[\\s>]");
    private static final Pattern BODY = Pattern.compile("\\G\\s*+>([^<]*+)(</)?");
    private static final Pattern TAKES_BODY = Pattern.compile(
            "<(?!c:(?:if|when|otherwise|forEach)|form:)[\\w-]++:[^<>]*+(?<!/)>\\s*+(?:<\\w++(?:\\s[^<>]*+)?>\\s*+){0,3}\\z");
    private static final Pattern CODE_AS_CHILD = Pattern.compile(
            "(?s)\\s*+>\\s*+(?:<jsp:attribute\\s[^>]*+>[^<]*+</jsp:attribute>\\s*+){0,8}?<jsp:attribute\\s[^>]*?name=['\"](code|key)['\"][^>]*+>(.*?)</jsp:attribute");
    private static final Pattern OWN_BUNDLE = Pattern.compile("<[\\w-]++:(?:bundle|setBundle(?![^>]*\\svar=))\\s");
    private static final Pattern TAGLIB =
            Pattern.compile("<%@\\s*+taglib[^%]*?prefix\\s*+=\\s*+['\"]([\\w-]++)[^%]*+%>");
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{");
    private static final Pattern EVAL =
            Pattern.compile("(?s)<[\\w-]++:eval\\s[^>]*?expression\\s*+=\\s*+(['\"])(.*?)\\1");
    private static final Pattern SCRIPTLET = Pattern.compile("(?s)<%[^@](.*?)%>");
    private static final Expressions EL = new Expressions(null, Map.of());
    private static final Expressions VALUE = new Expressions(Pattern.compile("(?s)[$#]\\{|<%=.*?%>"), Map.of());

    private JspScanner() {}

    static void scan(String source, FileFindings found) {
        TemplateText page = new TemplateText(source, COMMENT, found);
        // With a bundle of the page's own, a key may get a prefix, and is not looked up in the MessageSource.
        boolean hasOwnBundle = OWN_BUNDLE.matcher(page.text).find();
        Map<String, String> libraries = new HashMap<>();
        page.find(TAGLIB).forEach(directive -> libraries.put(directive.group(1), directive.group()));
        for (MatchResult tag : page.find(TAG)) {
            // An included file may declare the prefix.
            String library =
                    libraries.getOrDefault(tag.group(1), tag.group(1).equals("fmt") ? "fmt" : "springframework");
            Map<String, String> attributes = new HashMap<>();
            Matcher attribute = ATTRIBUTE.matcher(page.text).region(tag.end(), page.text.length());
            int end = tag.end();
            while (attribute.find()) {
                attributes.put(attribute.group(1), requireNonNullElse(attribute.group(2), attribute.group(3)));
                end = attribute.end();
            }
            String code = attributes.getOrDefault("code", attributes.get("key"));
            Matcher body = BODY.matcher(page.text).region(end, page.text.length());
            Matcher child = CODE_AS_CHILD.matcher(page.text).region(end, page.text.length());
            boolean isChild = code == null && child.lookingAt();
            if (isChild) {
                code = child.group(2).contains("<") ? "${}" : child.group(2).strip();
                attributes.put(child.group(1), code);
            } else if (code == null && library.contains("fmt") && body.lookingAt()) {
                code = body.group(2) != null ? body.group(1).strip() : "${}";
            }
            if (code != null) {
                Set<String> parameters = isChild || attributes.containsKey("arguments")
                        ? null
                        : parameters(page.text, end, tag.group(1));
                boolean ofJstl = !attributes.containsKey("code");
                found.calls.add(Call.ofCode(
                                page.line(tag.start()),
                                VALUE.interpolated(code),
                                Set.of().equals(parameters)
                                                && (attributes.containsKey("var") || !isShown(page, tag.start()))
                                        ? null
                                        : parameters)
                        .inForm(
                                ofJstl
                                        ? Call.Form.PATTERN
                                        : attributes.containsKey("text") ? Call.Form.OPTIONAL : Call.Form.CODE)
                        .printed(
                                attributes.containsKey("var")
                                        ? Call.Output.HANDED_ON
                                        : ofJstl || "false".equals(attributes.get("htmlEscape"))
                                                ? Call.Output.HTML
                                                : Call.Output.UNSEEN)
                        .certainIf(library.contains("fmt")
                                || library.contains("springframework")
                                || library.contains("spring.tld"))
                        .certainIf(!ofJstl || !(hasOwnBundle || attributes.containsKey("bundle"))));
            }
        }
        page.scanExpressions(EXPRESSION, "}", EL, call -> false);
        page.find(SCRIPTLET).forEach(code -> EL.scan(code.group(1), page.line(code.start()), found, call -> false));
        page.find(EVAL).forEach(code -> EL.scan(code.group(2), page.line(code.start()), found, call -> false));
    }

    /** A library's tag may take the text in its body as a pattern, and fill in the placeholders itself. */
    private static boolean isShown(TemplateText page, int offset) {
        return page.isInPage(offset)
                && !TAKES_BODY
                        .matcher(page.text)
                        .region(Math.max(0, offset - 500), offset)
                        .find();
    }

    /** The positions that the tag's {@code param} or {@code argument} children fill, or null if that is not plain. */
    private static @Nullable Set<String> parameters(String text, int attributesEnd, String prefix) {
        int end = text.indexOf('>', attributesEnd);
        if (end > 0 && text.charAt(end - 1) == '/') {
            return Set.of();
        }
        int closing = text.indexOf("</" + prefix + ":message", attributesEnd);
        String body = closing < 0 ? "" : text.substring(attributesEnd, closing);
        return closing < 0 || TAG.matcher(body).find() || body.contains(":forEach")
                ? null
                : Call.positions((int) PARAMETER.matcher(body).results().count());
    }
}
