package dev.i18nboot.internal.formats.shared;

import dev.i18nboot.internal.document.Entry;
import java.util.ArrayList;
import java.util.List;

/** The place that a reader has reached in a nested file. A message's id is its keys joined with dots. */
public final class KeyPath {

    private final List<Object> steps = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();

    /** Goes into a key, or into a list at an {@code Integer} index. */
    public void push(Object step) {
        ids.add(ids.isEmpty() ? step.toString() : ids.get(ids.size() - 1) + '.' + step);
        steps.add(step);
    }

    public void pop() {
        ids.remove(ids.size() - 1);
        steps.remove(steps.size() - 1);
    }

    public int depth() {
        return steps.size();
    }

    public String id() {
        return ids.get(ids.size() - 1);
    }

    public Entry entry(String text, int line, boolean details) {
        Entry entry = Entry.ofKey(id(), text, line);
        return details ? entry.path(steps) : entry;
    }
}
