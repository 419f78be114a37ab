package dev.i18nboot.cli.internal.source;

import dev.i18nboot.cli.internal.found.Call;
import dev.i18nboot.cli.internal.found.Text;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.internal.names.MessageIds;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One look-up with all that the sources say of it. In its strings, {@link Text#UNKNOWN} stands for what is computed.
 *
 * @param category null for the default one
 * @param key the id, after its context if it has one
 */
public record Request(SourceFile file, Call call, @Nullable String category, String key) {

    private static final Pattern OWN_ID = Pattern.compile(
            "\\{(?!jakarta\\.|javax\\.|org\\.hibernate\\.|(?:min|max|value|regexp|integer|fraction)})([^{}]+)}");

    /** A constraint's message may hold several. */
    static Stream<Request> of(SourceFile file, Call call) {
        String id = call.id().shape();
        return (call.form() == Call.Form.CONSTRAINT ? codesIn(id) : Stream.of(id)).map(code -> {
            MessageIds.Qualified qualified =
                    call.form() != Call.Form.ID && call.category() == null ? qualified(code) : null;
            String category = qualified != null
                    ? qualified.category()
                    : call.category() == null ? null : call.category().shape();
            return new Request(
                    file,
                    call,
                    category == null ? null : MessageIds.category(category),
                    MessageIds.key(
                            call.context() == null ? null : call.context().shape(),
                            qualified != null ? qualified.id() : code));
        });
    }

    private static MessageIds.@Nullable Qualified qualified(String code) {
        MessageIds.Qualified known = MessageIds.qualified(code.replace(Text.UNKNOWN, "x"));
        int length = known == null ? 0 : known.category().length();
        return known == null ? null : new MessageIds.Qualified(code.substring(0, length), code.substring(length + 2));
    }

    private static Stream<String> codesIn(String template) {
        return OWN_ID.matcher(template).matches()
                ? Stream.of(template.substring(1, template.length() - 1))
                : OWN_ID.matcher(template.replaceAll("\\$\\{[^}]*}", ""))
                        .results()
                        .map(id -> id.group(1))
                        .filter(id -> id.contains("."));
    }

    /** Without its context. */
    public String id() {
        return key.substring(key.indexOf(MessageIds.CONTEXT_SEPARATOR) + 1);
    }

    public boolean isComputed() {
        return key.contains(Text.UNKNOWN) || (category != null && category.contains(Text.UNKNOWN));
    }

    /** Whether not one letter of its id is known. */
    public boolean isWhollyComputed() {
        return id().contains(Text.UNKNOWN) && PartialText.of(id()).letters() == 0;
    }

    public String place(Project project) {
        return project.shown(file.path()) + ":" + call.line();
    }
}
