package dev.i18nboot.spring.internal.messagesource;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;

/** A view of a set that tells of each change made through it. */
final class WatchedSet<E> extends AbstractSet<E> {
    private final Set<E> set;
    private final Runnable changed;

    WatchedSet(Set<E> set, Runnable changed) {
        this.set = set;
        this.changed = changed;
    }

    @Override
    public int size() {
        return set.size();
    }

    @Override
    public boolean add(E element) {
        boolean added = set.add(element);
        changed.run();
        return added;
    }

    @Override
    public Iterator<E> iterator() {
        Iterator<E> elements = set.iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return elements.hasNext();
            }

            @Override
            public E next() {
                return elements.next();
            }

            @Override
            public void remove() {
                elements.remove();
                changed.run();
            }
        };
    }
}
