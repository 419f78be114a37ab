package dev.i18nboot.internal.formats.shared;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A catalog's entries in their nesting. A node is an entry, or holds other nodes in the file's order. */
public final class EntryTree {

    private static final Pattern DOTTED_KEY = Pattern.compile("[\\w-]++(?:\\.[\\w-]++){1,16}");

    /** A {@code String}, or an {@code Integer} in a list. */
    public final Object step;

    public final String id;
    public final @Nullable Entry entry;
    public final List<EntryTree> children = new ArrayList<>(0);

    private EntryTree(Object step, String id, @Nullable Entry entry) {
        this.step = step;
        this.id = id;
        this.entry = entry;
    }

    /** Entries keep their place. A new one is nested at its dots if the file nests. */
    public static EntryTree of(CatalogDocument document) {
        List<Entry> entries = document.entries().stream()
                .filter(entry -> entry.status() != Entry.Status.OBSOLETE)
                .toList();
        Set<String> keys = entries.stream().map(Entry::key).collect(Collectors.toSet());
        boolean nests = entries.stream().anyMatch(entry -> entry.path().size() > 1);
        EntryTree root = new EntryTree("", "", null);
        Map<String, EntryTree> groups = new HashMap<>();
        for (Entry entry : entries) {
            List<?> path = entry.path();
            if (path.isEmpty()) {
                path = nests && DOTTED_KEY.matcher(entry.key()).matches()
                        ? List.of(entry.key().split("\\.", -1))
                        : List.of(entry.key());
            }
            root.place(entry, path, keys, groups);
        }
        return root;
    }

    private void place(Entry entry, List<?> path, Set<String> keys, Map<String, EntryTree> groups) {
        EntryTree parent = this;
        Object step = path.get(0);
        for (Object next : path.subList(1, path.size())) {
            String groupId = parent == this ? step.toString() : parent.id + '.' + step;
            if (keys.contains(groupId)) {
                step = step + "." + next; // a key cannot be both a text and a group
                continue;
            }
            EntryTree group = groups.get(groupId);
            if (group == null) {
                group = new EntryTree(step, groupId, null);
                groups.put(groupId, group);
                parent.children.add(group);
            }
            parent = group;
            step = next;
        }
        parent.children.add(new EntryTree(step, entry.key(), entry));
    }

    /** A list with a gap is written with its indexes as keys, so that no id changes. */
    public boolean isList() {
        return !children.isEmpty()
                && IntStream.range(0, children.size())
                        .allMatch(i -> children.get(i).step.equals(i));
    }
}
