package dev.i18nboot.internal.formats.gettext;

import com.ibm.icu.text.PluralRules;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.language.Language;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a language's CLDR plural rules for whole numbers as gettext's {@code Plural-Forms}. */
public final class CldrPluralForms {

    private static final Pattern RELATION = Pattern.compile("([a-z])(?: % (\\d+))? (!?=) ([\\d.,]+)");

    private CldrPluralForms() {}

    /** The keywords that everyday counts reach, in CLDR's order. */
    public static List<String> keywords(PluralRules rules) {
        Set<String> reached =
                IntStream.rangeClosed(0, 200).mapToObj(rules::select).collect(Collectors.toSet());
        return Stream.of("zero", "one", "two", "few", "many", "other")
                .filter(reached::contains)
                .toList();
    }

    static String of(Language language) {
        PluralRules rules = language.pluralRules(false);
        List<String> keywords = keywords(rules);
        StringBuilder expression = new StringBuilder();
        for (int i = 0; i < keywords.size() - 1; i++) {
            Matcher rule = Pattern.compile(keywords.get(i) + ": ([^@;]*)").matcher(rules.toString());
            String condition =
                    rule.find() ? RELATION.matcher(rule.group(1).strip()).replaceAll(CldrPluralForms::relation) : "0";
            expression
                    .append(condition.replace(" and ", " && ").replace(" or ", " || "))
                    .append(" ? ")
                    .append(i)
                    .append(" : ");
        }
        return "nplurals=" + keywords.size() + "; plural=" + expression + (keywords.size() - 1) + ";";
    }

    /** Of a whole number's operands, only n and i are not zero. */
    private static String relation(MatchResult relation) {
        String value = ("ni".contains(relation.group(1)) ? "n" : "0")
                + (relation.group(2) == null ? "" : "%" + relation.group(2));
        return Stream.of(relation.group(4).split(",", -1))
                .map(range -> range.contains("..")
                        ? value + ">=" + range.replace("..", " && " + value + "<=")
                        : value + "==" + range)
                .collect(Collectors.joining(" || ", relation.group(3).equals("=") ? "(" : "!(", ")"));
    }

    /** Gives a gettext document the language's rule if it has none, and returns how many forms its entries need. */
    public static int prepare(CatalogDocument document, CatalogTarget target) {
        String header = GettextHeader.forWriting(document, target);
        if (!header.contains("Plural-Forms:")) {
            header += "Plural-Forms: "
                    + (target.language() == null ? "nplurals=INTEGER; plural=EXPRESSION;" : of(target.language()))
                    + "\n";
            document.header(GettextHeader.NAME, header);
        }
        Matcher count = Pattern.compile("nplurals\\s*=\\s*([1-9])").matcher(header);
        return count.find() ? Integer.parseInt(count.group(1)) : 2;
    }
}
