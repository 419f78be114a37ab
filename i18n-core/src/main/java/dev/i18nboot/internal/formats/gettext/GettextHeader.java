package dev.i18nboot.internal.formats.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.formats.shared.Encodings;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.support.InvalidValueException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text under the empty id in PO and MO files. */
public final class GettextHeader {

    /** The document's header that holds this text. */
    public static final String NAME = "gettext.header";

    private static final Pattern CHARSET = Pattern.compile("(?im)^(Content-Type:[^\\n]{0,80}?charset=)([^\\s;\\\\]*)");
    private static final Pattern PLURAL_FORMS = Pattern.compile("(?im)^Plural-Forms:(.*)");
    private static final Pattern EXPRESSION = Pattern.compile("(?<!n)plural\\s*+=([^;]*)");

    private GettextHeader() {}

    /** UTF-8 unless the header declares another. Templates say "CHARSET", and files that say ASCII seldom are. */
    public static Charset charset(String header, CatalogInput input, int line) {
        Matcher declared = CHARSET.matcher(header);
        return !declared.find() || declared.group(2).matches("(?i)|CHARSET|(US-)?ASCII|UTF-?(8|16.*)")
                ? UTF_8
                : Encodings.named(input, declared.group(2), line);
    }

    /** Gives the sink the header and its plural rule. Returns whether it has such a rule. */
    public static boolean apply(String header, CatalogInput input, int line, CatalogSink sink) {
        sink.header(NAME, header);
        String expression = expression(header);
        if (expression == null) {
            return false;
        }
        try {
            sink.pluralRule(PluralForms.parse(expression));
            return true;
        } catch (InvalidValueException e) {
            throw input.error(line, e.problem(), e.remedy(), e);
        }
    }

    private static @Nullable String expression(String header) {
        Matcher field = PLURAL_FORMS.matcher(header);
        Matcher expression = EXPRESSION.matcher(field.find() ? field.group(1) : "");
        return expression.find() && !expression.group(1).strip().equals("EXPRESSION") ? expression.group(1) : null;
    }

    /** The document's header, or a new one. It declares UTF-8, and a plural rule if an entry needs one. */
    public static String forWriting(CatalogDocument document, CatalogTarget target) {
        String header = document.header(NAME);
        if (header == null) {
            header = "Project-Id-Version: " + target.category() + "\nLanguage: "
                    + (target.language() == null ? "" : target.language().tag().replace('-', '_'))
                    + "\nMIME-Version: 1.0\nContent-Transfer-Encoding: 8bit\n";
        }
        header = header.isEmpty() || header.endsWith("\n") ? header : header + "\n";
        Matcher charset = CHARSET.matcher(header);
        header =
                charset.find() ? charset.replaceFirst("$1UTF-8") : header + "Content-Type: text/plain; charset=UTF-8\n";
        if (!PLURAL_FORMS.matcher(header).find()
                && document.entries().stream().anyMatch(entry -> entry.pluralId() != null)) {
            header += "Plural-Forms: nplurals=2; plural=n != 1;\n";
        }
        return header;
    }

    /** The empty id is the header's, and NUL and U+0004 are gettext's separators. */
    public static void requireWritable(Entry entry, CatalogTarget target) {
        if (entry.key().isEmpty()) {
            throw target.cannotHold(entry, "an empty id");
        }
        target.requireCharacters(entry, c -> c != 0 && c != MessageIds.CONTEXT_SEPARATOR);
    }

    public static void warnOfMissingRule(CatalogInput input, int line) {
        input.warn(
                line,
                "the file has plural forms but no Plural-Forms header, so the first form serves 1 and the second all other counts. Add the header.");
    }
}
