package dev.i18nboot.cli.internal.source;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.support.Excerpt;
import java.util.regex.Pattern;
import org.attoparser.AbstractMarkupHandler;
import org.attoparser.MarkupParser;
import org.attoparser.ParseException;
import org.attoparser.config.ParseConfiguration;
import org.unbescape.html.HtmlEscape;

/** Finds the places in a Thymeleaf template that hold expressions. */
final class TemplateScanner extends AbstractMarkupHandler {

    private static final Pattern INLINED = Pattern.compile("(?s)\\[\\[.*?]]|\\[\\(.*?\\)]|\\[#.*?]");

    private static final Pattern QUOTED = Pattern.compile("(?<=[(,{:?=\\s\"])'([^'\\n]{1,200})'(?!\\()");

    private final FileFindings found = new FileFindings();
    private int firstLine = 1;

    static FileFindings scan(String name, String source) {
        TemplateScanner scanner = new TemplateScanner();
        QUOTED.matcher(source)
                .results()
                .forEach(text -> scanner.found.mentions().add(text.group(1)));
        try {
            if (name.matches("(?i).*\\.(x?html?|xml)")) {
                new MarkupParser(ParseConfiguration.htmlConfiguration()).parse(source, scanner);
            } else {
                scanner.inlined(source, 1);
            }
        } catch (ParseException e) {
            throw new CatalogException(
                    name,
                    requireNonNullElse(e.getLine(), 0),
                    "this template cannot be parsed: " + Excerpt.ofCause(e),
                    "Correct it, or leave it out with --except",
                    e);
        }
        return scanner.found;
    }

    @Override
    public void handleAttribute(
            char[] buffer,
            int nameOffset,
            int nameLength,
            int nameLine,
            int nameColumn,
            int operatorOffset,
            int operatorLength,
            int operatorLine,
            int operatorColumn,
            int valueOffset,
            int valueLength,
            int outerOffset,
            int outerLength,
            int valueLine,
            int valueColumn) {
        if (new String(buffer, nameOffset, nameLength).matches("(?i)(\\w+:|data-(th|i18n|layout)-).*")) {
            TemplateExpressions.scan(
                    HtmlEscape.unescapeHtml(new String(buffer, valueOffset, valueLength)),
                    firstLine - 1 + valueLine,
                    found.calls());
        }
    }

    @Override
    public void handleText(char[] buffer, int offset, int length, int line, int column) {
        inlined(new String(buffer, offset, length), firstLine - 1 + line);
    }

    @Override
    public void handleCDATASection(
            char[] buffer, int offset, int length, int outerOffset, int outerLength, int line, int column) {
        handleText(buffer, offset, length, line, column);
    }

    @Override
    public void handleComment(
            char[] buffer, int offset, int length, int outerOffset, int outerLength, int line, int column)
            throws ParseException {
        String comment = new String(buffer, offset, length);
        String note = Call.note(comment);
        if (note != null) {
            found.notes().put(firstLine - 1 + line + TemplateExpressions.lineBreaks(comment, comment.length()), note);
        } else if (comment.startsWith("/*/") && comment.endsWith("/*/") && comment.length() > 5) {
            // Markup that only Thymeleaf sees.
            int outer = firstLine;
            firstLine += line - 1;
            new MarkupParser(ParseConfiguration.htmlConfiguration())
                    .parse(comment.substring(3, comment.length() - 3), this);
            firstLine = outer;
        } else if (!comment.startsWith("/*")) {
            handleText(buffer, offset, length, line, column);
        }
    }

    private void inlined(String text, int line) {
        INLINED.matcher(text)
                .results()
                .forEach(each -> TemplateExpressions.scan(
                        HtmlEscape.unescapeHtml(each.group()),
                        line + TemplateExpressions.lineBreaks(text, each.start()),
                        found.calls()));
    }
}
