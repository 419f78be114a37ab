package dev.i18nboot.cli.internal.proof;

import dev.i18nboot.cli.internal.build.Workspace;
import dev.i18nboot.cli.internal.found.Text;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.source.PartialText;
import dev.i18nboot.cli.internal.source.Request;
import dev.i18nboot.cli.internal.source.SourceFile;
import dev.i18nboot.cli.internal.source.Sources;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.support.Excerpt;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that speaks for ids in a build, whatever their category. */
final class Evidence {

    private final OpenIds open;
    private final @Nullable TextSearch search;

    /** Judges the ids that no call names in their own category. */
    Evidence(Set<String> ids, Set<String> allIds, Project project, Workspace workspace, Sources sources) {
        this.open = new OpenIds(ids);
        if (!open.ids().isEmpty()) {
            fromRequests(sources.requests(), project);
        }
        if (!open.ids().isEmpty()) {
            fromCode(sources, project);
        }
        this.search = open.ids().isEmpty() ? null : new TextSearch(workspace, open, allIds);
    }

    private void fromRequests(List<Request> requests, Project project) {
        Map<String, Request> asked = new HashMap<>();
        Map<PartialText, Request> shapes = new LinkedHashMap<>();
        for (Request request : requests) {
            if (!request.id().contains(Text.UNKNOWN)) {
                asked.putIfAbsent(IdSearch.plain(request.id()), request);
            } else if (!request.isWhollyComputed()) {
                shapes.putIfAbsent(PartialText.of(request.id()).inLowerCase(), request);
            }
        }
        // Spring can be set to put an error's code last.
        boolean codeLast = project.settings()
                .get("spring.mvc.message-codes-resolver-format", "")
                .toLowerCase(Locale.ROOT)
                .startsWith("postfix");
        open.keepEach(id -> {
            Request request = asked.get(IdSearch.plain(id));
            return request != null ? request.place(project) + " asks for it" : null;
        });
        open.keepEach(id -> Stream.concat(
                        Stems.of(id),
                        codeLast ? Stems.of(id).map(stem -> id.substring(stem.length() + 1)) : Stream.empty())
                .flatMap(stem -> Stream.ofNullable(asked.get(stem)))
                .findFirst()
                .map(request -> request.place(project) + " asks for its stem " + Excerpt.of(request.id()))
                .orElse(null));
        open.keepEach(id -> {
            List<String> forms = Stream.concat(Stream.of(id), Stream.ofNullable(Stems.withoutLayout(id)))
                    .map(form -> form.toLowerCase(Locale.ROOT))
                    .toList();
            return shapes.entrySet().stream()
                    .filter(shape -> forms.stream().anyMatch(shape.getKey()::fits))
                    .findFirst()
                    .map(shape -> "it fits " + PartialText.of(shape.getValue().id()) + " in "
                            + shape.getValue().place(project))
                    .orElse(null);
        });
    }

    /** A string in code may be put together from constants, or lie in several lines. */
    private void fromCode(Sources sources, Project project) {
        Set<String> strings = new HashSet<>();
        for (SourceFile file : sources.files()) {
            String name = project.shown(file.path());
            file.found().strings.stream()
                    .flatMap(sources::valuesOf)
                    .filter(strings::add)
                    .forEach(string -> {
                        MessageIds.Qualified qualified = MessageIds.qualified(string);
                        String id = qualified == null ? string : qualified.id();
                        open.keep(id, "it stands in " + name);
                        PartialText shape = PartialText.of(id);
                        if (Fragments.isTelling(shape)) {
                            open.keepEach(each -> shape.fits(each) ? "it fits " + shape + " in " + name : null);
                        }
                    });
        }
        open.keepEach(new Frameworks(sources.files(), strings)::reasonFor);
    }

    /** Null if nothing speaks for it. */
    @Nullable
    String reasonFor(String id) {
        return open.reasonFor(id);
    }

    List<Path> unreadable() {
        return search == null ? List.of() : search.unreadable();
    }

    List<String> summary() {
        return search == null ? List.of() : List.of(search.summary());
    }
}
