package dev.i18nboot.cli.internal.check;

import dev.i18nboot.cli.internal.found.Call;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.core.TextCheck;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What the look-ups of a message add to the check of its texts, in catalogs and bundles alike. */
final class CallChecks {
    private CallChecks() {}

    /** With what the calls show of how the message is printed. */
    static TextCheck withOutput(TextCheck check, List<Usages.Use> calls) {
        Set<Call.Output> outputs = calls.stream().map(Usages.Use::output).collect(Collectors.toSet());
        return outputs.equals(Set.of(Call.Output.HTML)) || outputs.equals(Set.of(Call.Output.ESCAPED))
                ? check.withHtml(outputs.contains(Call.Output.HTML))
                : check;
    }

    /** Without arguments, a bundle gives any caller the pattern, for a script to fill in. */
    static void reportMissing(
            String parameter, Usages.Use use, boolean inBundle, Findings.Place place, Findings findings) {
        if ((inBundle || use.output() == Call.Output.RETURNED) && Set.of().equals(use.parameters())) {
            findings.add(
                    Rule.MISSING_PARAMETER,
                    Severity.WARNING,
                    place,
                    "The message has {" + parameter
                            + "}, and this call passes no arguments. Pass it, unless other code fills it in later.");
        } else {
            findings.add(
                    Rule.MISSING_PARAMETER,
                    place,
                    "The message needs {" + parameter + "}. Pass it in this call, or write '{" + parameter
                            + "}' if it is text.");
        }
    }
}
