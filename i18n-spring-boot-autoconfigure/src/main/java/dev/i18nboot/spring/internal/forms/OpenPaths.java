package dev.i18nboot.spring.internal.forms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.model.internal.ActiveScenario;
import dev.i18nboot.model.internal.Attribute;
import dev.i18nboot.model.internal.Containers;
import dev.i18nboot.model.internal.FormClass;
import dev.i18nboot.model.internal.SafeAssignment;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.validation.DataBinder;

/**
 * Decides whether a property path such as {@code lines[0].count} may be bound. It follows the path as Spring will: through
 * the objects that are there already, whose classes may be narrower than the declared ones, and by type beyond them.
 */
final class OpenPaths {

    /** A key may hold no {@code *}, which a binder's allowed fields would take for a wildcard. */
    private static final Pattern KEYS = Pattern.compile("((?:\\[[^\\[\\]*]*+])*+)(\\.|\\z)");

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_$]++");
    private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,9})]");

    /**
     * Where a path has got to.
     *
     * @param value null if binding would create it, or if that is not known
     * @param vacant whether its holder is there, and is known to lack it
     */
    private record Place(ResolvableType type, @Nullable Object value, boolean vacant) {
        Place(ResolvableType type, @Nullable Object value) {
            this(type, value, false);
        }

        Class<?> actualClass() {
            return value != null ? value.getClass() : type.toClass();
        }
    }

    private final SafeAssignment assignment;
    private final Place root;
    private final DataBinder.@Nullable NameResolver constructorNames;
    private final @Nullable Set<String> assigned;
    private final boolean byFields;

    private final Map<Class<?>, List<MethodParameter>> constructors = new HashMap<>();

    /** The paths that were vacant in this or an earlier round of binding. */
    private final Set<String> created = new HashSet<>();

    private OpenPaths(
            SafeAssignment assignment,
            Place root,
            DataBinder.@Nullable NameResolver constructorNames,
            @Nullable Set<String> sent,
            boolean byFields) {
        this.assignment = assignment;
        this.root = root;
        this.constructorNames = constructorNames;
        this.assigned =
                sent == null ? null : sent.stream().map(OpenPaths::outline).collect(Collectors.toSet());
        this.byFields = byFields;
    }

    /** @param renaming gives the names from {@code @BindParam} */
    static OpenPaths forConstructors(
            SafeAssignment assignment, ResolvableType type, DataBinder.@Nullable NameResolver renaming) {
        return new OpenPaths(
                assignment, new Place(type, null), renaming != null ? renaming : parameter -> null, Set.of(), false);
    }

    /**
     * @param sent the names in the request if that has made the target, and null if the target was there before
     * @param byFields whether the binder goes to a field where an accessor is missing
     */
    static OpenPaths forProperties(
            SafeAssignment assignment,
            ResolvableType type,
            Object target,
            @Nullable Set<String> sent,
            boolean byFields) {
        return new OpenPaths(assignment, new Place(type, target), null, sent, byFields);
    }

    boolean allows(String path) {
        return allows(path, 0, root, 0);
    }

    private boolean allows(String path, int start, Place place, int depth) {
        List<String> names = namesAt(path, start, place);
        for (String name : names) {
            Matcher step = KEYS.matcher(path).region(start + name.length(), path.length());
            if (depth >= Containers.MAX_DEPTH || !step.lookingAt()) {
                return false;
            }
            boolean last = step.group(2).isEmpty();
            List<Place> reached = follow(place, name, step.group(1), last);
            boolean anotherForm = reached.stream().anyMatch(each -> assignment.isForm(each.actualClass()));
            if (reached.isEmpty()
                    || (anotherForm && (last ? depth > 0 : !isNew(path.substring(0, step.end()), reached)))
                    || (!last && !reached.stream().allMatch(each -> allows(path, step.end(), each, depth + 1)))) {
                return false;
            }
        }
        return !names.isEmpty();
    }

    /** What the next step may be called. {@code @BindParam} allows any name, also one that starts like another. */
    private List<String> namesAt(String path, int start, Place place) {
        List<String> parameters = constructorParameters(place.actualClass()).stream()
                .map(this::nameOf)
                .filter(name -> path.startsWith(name, start)
                        && KEYS.matcher(path)
                                .region(start + name.length(), path.length())
                                .lookingAt())
                .toList();
        Matcher name = NAME.matcher(path).region(start, path.length());
        return parameters.isEmpty() && name.lookingAt() ? List.of(name.group()) : parameters;
    }

    /**
     * Whether this request creates the object that a path leads into. Another object of the form's class is open only then: a user may
     * describe a new child, but not edit the manager who was loaded with them, or whom a converter fetches by id.
     */
    private boolean isNew(String path, List<Place> reached) {
        if (reached.stream().allMatch(Place::vacant)) {
            created.add(path);
        }
        return created.contains(path) || (assigned != null && holdersOf(path).noneMatch(assigned::contains));
    }

    /** A path without its keys and its letters' case, which a request can spell in several ways. */
    static String outline(String path) {
        return path.replaceAll("\\[[^\\[\\]]*+]", "").toLowerCase(Locale.ROOT);
    }

    /** The outlines of what a path leads through: {@code a} and {@code a.b} for {@code a[0].b.c}. */
    private static Stream<String> holdersOf(String path) {
        String outline = outline(path);
        return IntStream.range(0, outline.length())
                .filter(at -> outline.charAt(at) == '.')
                .limit(Containers.MAX_DEPTH)
                .mapToObj(dot -> outline.substring(0, dot));
    }

    /** What one step leads to. Empty if the step is closed. */
    private List<Place> follow(Place place, String name, String keys, boolean last) {
        Class<?> type = place.actualClass();
        FormClass formClass = FormClass.of(type);
        ActiveScenario limit = assignment.limitOf(type);
        Predicate<@Nullable Attribute> isOpen = each -> limit == null || (each != null && limit.isSafe(each.name()));
        Attribute attribute = formClass.find(name);
        List<Place> parameters = new ArrayList<>();
        for (MethodParameter parameter : constructorParameters(type)) {
            if (name.equals(nameOf(parameter))) {
                Attribute own = formClass.find(requireNonNull(parameter.getParameterName()));
                if (!isOpen.test(own != null ? own : attribute)) {
                    return List.of();
                }
                parameters.add(new Place(Containers.innermost(ResolvableType.forMethodParameter(parameter)), null));
            }
        }
        if (!parameters.isEmpty() || !isOpen.test(attribute)) {
            return parameters;
        }
        if (attribute == null) {
            // A property of a JDK class, such as a date's time, can be set, but what lies below it is unknown.
            return last
                            && Attribute.isJdk(type)
                            && (place.value != null || type != Object.class)
                            && !name.equalsIgnoreCase("class")
                    ? List.of(new Place(ResolvableType.NONE, null))
                    : List.of();
        }
        Method accessor = last && keys.isEmpty() ? attribute.setter() : attribute.getter();
        if (byFields
                && accessor == null
                && (limit != null ? !limit.safe().contains(attribute.name()) : isHidden(attribute, place))) {
            return List.of();
        }
        return inside(place, attribute, keys, last);
    }

    /**
     * Whether a field that no scenario names is not for setting: its class has setters for others, or offers this one for
     * reading only and the object is there already. That may be a shared constant, as an enum's always is.
     */
    private static boolean isHidden(Attribute attribute, Place place) {
        boolean isPrivate = attribute.field() != null
                && Modifier.isPrivate(attribute.field().getModifiers());
        return Enum.class.isAssignableFrom(place.actualClass())
                || (isPrivate
                        && (FormClass.of(place.actualClass()).hasSetters()
                                || (place.value != null && attribute.getter() != null)));
    }

    private String nameOf(MethodParameter parameter) {
        return requireNonNullElse(
                requireNonNull(constructorNames).resolveName(parameter), requireNonNull(parameter.getParameterName()));
    }

    private List<MethodParameter> constructorParameters(Class<?> type) {
        return constructorNames == null || Attribute.isJdk(type)
                ? List.of()
                : constructors.computeIfAbsent(type, OpenPaths::parametersOf);
    }

    private static List<MethodParameter> parametersOf(Class<?> type) {
        try {
            Constructor<?> constructor = BeanUtils.getResolvableConstructor(type);
            String[] names =
                    constructor.getParameterCount() == 0 ? new String[0] : BeanUtils.getParameterNames(constructor);
            List<MethodParameter> parameters = new ArrayList<>();
            for (int i = 0; i < names.length; i++) {
                MethodParameter parameter = MethodParameter.forFieldAwareConstructor(constructor, i, names[i]);
                parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
                parameters.add(parameter);
            }
            return parameters;
        } catch (IllegalStateException noUsableConstructor) {
            return List.of(); // Spring reports that itself, if it comes to construct the class
        }
    }

    private static List<Place> inside(Place place, Attribute attribute, String keys, boolean last) {
        ResolvableType type = Containers.innermost(attribute.typeIn(place.type, place.actualClass()));
        if (last || place.value == null) {
            return List.of(new Place(type, null));
        }
        Object value = attribute.get(place.value);
        List<?> items =
                value instanceof Object[] array ? Arrays.asList(array) : value instanceof List<?> list ? list : null;
        Matcher index = INDEX.matcher(keys);
        Object key = value instanceof Map<?, ?> map ? keyIn(map, keys) : null;
        List<Place> found = new ArrayList<>();
        if (items != null && index.matches()) {
            int position = Integer.parseInt(index.group(1));
            value = position < items.size() ? items.get(position) : null;
        } else if (key != null && value instanceof Map<?, ?> map) {
            value = map.get(key);
        } else if (!keys.isEmpty()) {
            found.add(new Place(type, null, true)); // any item may be meant, or a new one
        }
        Containers.forEach("", value, (path, item) -> found.add(new Place(type, item)));
        return found.isEmpty() ? List.of(new Place(type, null, true)) : found;
    }

    /** The key that is spelled exactly so. Of any other spelling, only a converter knows what it means. */
    private static @Nullable Object keyIn(Map<?, ?> map, String keys) {
        for (Object key : map.keySet()) {
            boolean plain = key instanceof String || key instanceof Number || key instanceof UUID;
            if (key instanceof Enum<?> constant
                    ? keys.equals("[" + constant.name() + "]")
                    : (plain && keys.equals("[" + key + "]"))) {
                return key;
            }
        }
        return null;
    }
}
