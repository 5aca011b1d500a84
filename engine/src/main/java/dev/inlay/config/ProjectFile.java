package dev.inlay.config;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.source.Address;
import dev.inlay.source.Documents;
import dev.inlay.source.Sources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A DITA-OT project file in XML, JSON or YAML, with the files that it includes. */
public final class ProjectFile {
    /**
     * One thing to publish.
     *
     * @param output its folder, relative to the output folder
     * @param parameters those of its publication, such as {@code args.css}; a file's path is relative to the doc repo
     */
    public record Deliverable(
            String id, Context context, String format, String output, Map<String, String> parameters) {}

    static final Pattern FILTER_SEPARATOR = Pattern.compile("(?i);|(?<=\\.ditaval):");

    private final Documents documents;
    private final Map<String, ProjectData> files = new LinkedHashMap<>();
    private final Map<List<Object>, Context> contexts = new LinkedHashMap<>();
    private final List<Deliverable> deliverables = new ArrayList<>();
    private final ContextNames names = new ContextNames();

    private ProjectFile(Documents documents) {
        this.documents = documents;
    }

    /** Reads a file that was named at some place. */
    public static ProjectFile read(Documents documents, String file, Location namedAt) {
        ProjectFile project = new ProjectFile(documents);
        project.include(file, namedAt);
        project.parts("deliverable").forEach(project::deliver);
        if (project.deliverables.isEmpty()) {
            project.parts("context").forEach(context -> project.contextsOf(context, List.of(), ""));
        }
        if (project.contexts.isEmpty()) {
            throw requireNonNull(project.files.get(file))
                    .refuse(
                            "the project file has no deliverable and no context",
                            "Add a deliverable with a context and an input.");
        }
        return project;
    }

    /** Each distinct pair of a map and filters. */
    public List<Context> contexts() {
        return List.copyOf(contexts.values());
    }

    /** Its own files, and the maps and filters that they name. */
    Stream<String> named() {
        return Stream.concat(
                files.keySet().stream(),
                contexts.values().stream()
                        .flatMap(context -> Stream.concat(Stream.of(context.map()), context.filters().stream())));
    }

    /** Itself first, then those that it includes. */
    Set<String> files() {
        return files.keySet();
    }

    public List<Deliverable> deliverables() {
        return List.copyOf(deliverables);
    }

    private void include(String file, Location namedAt) {
        Sources sources = documents.sources();
        if (!sources.exists(file)) {
            throw Refusal.of(List.of(Message.of(
                    ConfigRule.INVALID_SETTING,
                    namedAt,
                    "the project file '" + file + "' is not in the doc repo",
                    NearMiss.offer(file, sources.files()) + "Correct the path.")));
        }
        if (!files.containsKey(file)) {
            ProjectData data = ProjectData.read(documents, file);
            files.put(file, data);
            data.allowAtTop("include deliverable context publication");
            data.all("include")
                    .forEach(part ->
                            include(path(part, part.requiredHref("reference to a project file")), part.location()));
        }
    }

    private List<ProjectData> parts(String name) {
        return files.values().stream().flatMap(file -> file.all(name).stream()).toList();
    }

    private void deliver(ProjectData deliverable) {
        deliverable.allowOnly("deliverable", "id name", "context output publication");
        List<ProjectData> publication = deliverable.all("publication").stream()
                .flatMap(part -> withReferenced(part, "publication").stream())
                .toList();
        Map<String, String> parameters = new LinkedHashMap<>();
        List<String> filters = new ArrayList<>();
        String format = "html5";
        for (ProjectData part : publication) {
            part.allowOnly("publication", "id idref name transtype", "param profile");
            format = part.text("transtype").isEmpty() ? format : part.text("transtype");
            filters.addAll(filters(part));
            part.all("param").forEach(parameter -> addParameter(parameter, parameters, filters));
        }
        if (deliverable.all("context").size() > 1) {
            throw deliverable.refuse("a deliverable has several contexts", "Write a deliverable for each.");
        }
        ProjectData declared = deliverable.all("context").stream()
                .findFirst()
                .orElseThrow(
                        () -> deliverable.refuse("a deliverable has no context", "Give it a context with an input."));
        String output = deliverable.all("output").stream()
                .map(ProjectData::href)
                .findFirst()
                .orElse("");
        String label = deliverable.text("id").isEmpty() ? deliverable.text("name") : deliverable.text("id");
        if (!declared.text("idref").isEmpty()) {
            declared.allowOnly("reference to a context", "idref", "");
        }
        for (Context context : contextsOf(withReferenced(declared, "context").get(0), filters, label)) {
            deliverables.add(new Deliverable(
                    deliverable.text("id"), context, format, RepoPaths.join("", Address.decode(output)), parameters));
        }
    }

    private void addParameter(ProjectData parameter, Map<String, String> parameters, List<String> filters) {
        parameter.allowOnly("param", "name value href path file", "");
        String name = FilterParameter.current(parameter.text("name").strip());
        String file = parameter.text("href") + parameter.text("path") + parameter.text("file");
        if (name.equals(FilterParameter.NAME)) {
            List<String> named = FILTER_SEPARATOR
                    .splitAsStream(file + parameter.text("value"))
                    .filter(filter -> !filter.isBlank())
                    .toList();
            named.forEach(filter -> filters.add(path(parameter, filter)));
        } else if (name.isEmpty() || FilterParameter.isMistaken(name, file + parameter.text("value"))) {
            throw parameter.refuse(
                    "there is no parameter '" + name + "'",
                    (name.isEmpty() ? "" : "Did you mean '" + FilterParameter.NAME + "'? ") + "Correct its name.");
        } else {
            parameters.put(name, file.isEmpty() ? parameter.text("value") : path(parameter, file));
        }
    }

    /** What a part's {@code idref} leads to, the farthest first, and then the part. */
    private List<ProjectData> withReferenced(ProjectData part, String kind) {
        List<ProjectData> all = Stream.concat(
                        parts(kind).stream(), parts("deliverable").stream().flatMap(other -> other.all(kind).stream()))
                .toList();
        List<String> ids = all.stream().map(other -> other.text("id")).toList();
        List<ProjectData> chain = new ArrayList<>(List.of(part));
        for (String id = part.text("idref"); !id.isEmpty(); id = chain.get(0).text("idref")) {
            if (!ids.contains(id)) {
                throw chain.get(0)
                        .refuse(
                                "no " + kind + " has the id '" + id + "'",
                                NearMiss.offer(id, ids) + "Correct the idref.");
            }
            if (chain.size() > all.size()) {
                throw part.refuse("the " + kind + " '" + id + "' refers to itself", "Correct the idref.");
            }
            chain.add(0, all.get(ids.indexOf(id)));
        }
        return chain;
    }

    /** @param moreFilters a publication's. They come first, and so win where two rules have one subject. */
    private List<Context> contextsOf(ProjectData context, List<String> moreFilters, String label) {
        context.allowOnly("context", "id name", "input profile");
        List<String> filters = Stream.concat(moreFilters.stream(), filters(context).stream())
                .distinct()
                .toList();
        List<Context> found = new ArrayList<>();
        for (ProjectData input : context.all("input")) {
            String map = path(input, input.requiredHref("context's input"));
            String name = Stream.of(
                            moreFilters.isEmpty() ? "" : label,
                            context.text("id"),
                            context.text("name"),
                            label,
                            ContextNames.ofMap(map))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("");
            found.add(contexts.computeIfAbsent(
                    List.of(map, filters),
                    key -> new Context(
                            names.invent(name), map, filters, null, false, null, false, context.location())));
        }
        if (found.isEmpty()) {
            throw context.refuse("a context has no input", "Give it an input that names a map.");
        }
        return found;
    }

    private List<String> filters(ProjectData part) {
        return part.all("profile").stream()
                .flatMap(profile -> {
                    profile.allowOnly("profile", "", "ditaval");
                    return profile.all("ditaval").stream();
                })
                .map(ditaval -> path(ditaval, ditaval.requiredHref("ditaval")))
                .toList();
    }

    private String path(ProjectData part, String written) {
        // A relative file: address is a path.
        return RepoPaths.resolve(
                documents.sources(), part.location().file(), written.strip().replaceFirst("^file:(?!/)", ""));
    }
}
