package dev.i18nboot.cli.internal.source;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.catalog.Entry;
import dev.i18nboot.internal.support.CategoryNames;
import dev.i18nboot.internal.support.QualifiedId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The messages that an application's sources use. */
public final class Usages {

    /** Starts a text that is a constraint's message, whose ids stand in braces. */
    static final String IN_BRACES = "\1";

    /** One use. The parameters are null if they cannot be seen. */
    public record Use(
            String file,
            int line,
            @Nullable String pluralId,
            @Nullable String note,
            @Nullable Set<String> parameters) {}

    /** A use whose category or id is known only in part. The shape has {@code *} for the rest. */
    public record Computed(String file, int line, String shape, Pattern category, Pattern key) {}

    private final Map<String, Map<String, List<Use>>> byCategory = new TreeMap<>();
    private final List<Computed> computed = new ArrayList<>();
    private final List<CatalogException> failures = new ArrayList<>();
    private final Set<String> leftToBundles = new HashSet<>();
    private final Mentions mentions = new Mentions();
    private final String defaultCategory;
    private final Set<String> bundleCodes;
    private final SourceScope scope;

    Usages(String defaultCategory, Set<String> bundleCodes, SourceScope scope) {
        this.defaultCategory = defaultCategory;
        this.bundleCodes = bundleCodes;
        this.scope = scope;
    }

    void add(String file, FileFindings found, Map<String, Text> constants) {
        found.mentions().forEach(mentions::add);
        for (Call call : found.calls()) {
            Function<Text, String> resolve = text -> text.resolve(constants, 0);
            String id = resolve.apply(call.id());
            String plural = Optional.ofNullable(call.plural())
                    .map(resolve)
                    .filter(text -> !text.contains(Text.UNKNOWN))
                    .orElse(null);
            Use use = new Use(file, call.line(), plural, found.noteAt(call.line()), call.parameters());
            for (String code : id.startsWith(IN_BRACES) ? JavaScanner.idsIn(id.substring(1)) : List.of(id)) {
                QualifiedId qualified = call.isCode() && call.category() == null ? QualifiedId.parse(code) : null;
                String category = qualified != null
                        ? qualified.category()
                        : Optional.ofNullable(call.category()).map(resolve).orElse(defaultCategory);
                String key = Entry.key(
                        Optional.ofNullable(call.context()).map(resolve).orElse(null),
                        qualified != null ? qualified.id() : code);
                add(
                        CategoryNames.normalize(category),
                        key,
                        call.isCode() && qualified == null && bundleCodes.contains(code),
                        use);
            }
        }
    }

    private void add(String category, String key, boolean inBundles, Use use) {
        if (category.contains(Text.UNKNOWN) || key.contains(Text.UNKNOWN)) {
            computed.add(new Computed(
                    use.file,
                    use.line,
                    (category + "::" + key).replaceAll(Text.UNKNOWN + "+", "*"),
                    SourceScope.wildcards(category, Text.UNKNOWN),
                    SourceScope.wildcards(key, Text.UNKNOWN)));
        } else if (inBundles) {
            leftToBundles.add(key);
        } else if (!key.isEmpty() && CategoryNames.isValid(category) && !scope.ignores(category)) {
            byCategory
                    .computeIfAbsent(category, name -> new LinkedHashMap<>())
                    .computeIfAbsent(key, name -> new ArrayList<>())
                    .add(use);
        }
    }

    public Set<String> categories() {
        return byCategory.keySet();
    }

    /** A category's uses by key, in the order of their first appearance. */
    public Map<String, List<Use>> in(String category) {
        return byCategory.getOrDefault(category, Map.of());
    }

    public List<Computed> computed() {
        return computed;
    }

    /** The files that could not be parsed. */
    public List<CatalogException> failures() {
        return failures;
    }

    /** Whether nothing speaks for a key: no use, no mention, no keep pattern, and no computed id that has some literal text. */
    public boolean isUnused(String category, String key) {
        return !in(category).containsKey(key)
                && !category.equals("validation")
                && !scope.keeps(category, key)
                // A string that is known to be another category's id says nothing for this one.
                && !(mentions.cover(key) && byCategory.values().stream().noneMatch(uses -> uses.containsKey(key)))
                // That call may be on a view of this category that was made elsewhere.
                && !in(defaultCategory).containsKey(key)
                && !(category.equals(defaultCategory) && leftToBundles.contains(key))
                && computed.stream()
                        .noneMatch(use -> !use.shape.endsWith("::*")
                                && use.category.matcher(category).matches()
                                && use.key.matcher(key).matches());
    }
}
