package dev.inlay.build;

import static java.util.Objects.requireNonNull;

import dev.inlay.config.Context;
import dev.inlay.config.ContextNames;
import dev.inlay.config.DocRepo;
import dev.inlay.config.ProjectFile;
import dev.inlay.config.RepoRoot;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.source.OverlaySources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A call in the manner of DITA-OT's {@code dita}: one map, or the deliverables of a project file. Paths are from the current folder. */
public final class DitaCall {
    private final @Nullable Path root;
    private final List<Path> artifacts;
    private final DitaParameters parameters;
    private final Map<String, String> overrides;
    private final Progress progress;

    /** With the doc repo, if the caller named one, and settings that the parameters may override in turn. */
    public DitaCall(
            @Nullable Path root,
            List<Path> artifacts,
            DitaParameters parameters,
            Map<String, String> overrides,
            Progress progress) {
        this.root = root;
        this.artifacts = artifacts;
        this.parameters = parameters;
        this.overrides = overrides;
        this.progress = progress;
    }

    public Outcome map(Path input) {
        String format = parameters
                .get("transtype")
                .orElseThrow(
                        () -> Refusal.wrongCall("no format is given", "Add -f html5, -f pdf, -f dita or -f chunks."));
        List<String> formats = List.of(format.split(",", -1));
        formats.forEach(Formats::parse);
        DocRepo repo = open(input, RepoRoot::of);
        String map = pathIn(repo, input);
        repo.documents()
                .get(map)
                .root()
                .filter(top -> List.of("val", "project", "inlay").contains(top.name()))
                .ifPresent(top -> {
                    throw Refusal.wrongCall(
                            "'" + input + "' is neither a map nor a topic",
                            "Give the map with -i, a DITAVAL with --filter, and a project file with --project.");
                });
        List<String> filters =
                filters().stream().map(filter -> repo.pathOf(file(filter))).toList();
        ContextNames names = new ContextNames();
        Context context = repo.settings().declaredContexts().stream()
                .filter(declared -> declared.rev() == null
                        && declared.map().equals(map)
                        && declared.filters().equals(filters))
                .findFirst()
                .orElseGet(() -> Context.of(names.invent(ContextNames.ofMap(map)), map, filters));
        return together(formats.stream()
                .distinct()
                .map(each -> build(repo, context, each, parameters, output()))
                .toList());
    }

    /** Builds the deliverables of these ids, or all, and tells of each parameter of theirs that is ignored. */
    public Outcome project(Path input, List<String> ids, Consumer<String> warnings) {
        DocRepo repo = open(input, RepoRoot::ofProject);
        String file = pathIn(repo, input);
        List<ProjectFile.Deliverable> all =
                ProjectFile.read(repo.documents(), file, Location.of(file)).deliverables();
        List<String> known = all.stream()
                .map(ProjectFile.Deliverable::id)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw Refusal.wrongCall(
                        "there is no deliverable '" + id + "'",
                        NearMiss.offer(id, known) + "The ids are: " + String.join(", ", known) + ".");
            }
        }
        List<ProjectFile.Deliverable> wanted = all.stream()
                .filter(deliverable -> ids.isEmpty() || ids.contains(deliverable.id()))
                .toList();
        check(file, wanted);
        wanted.stream()
                .flatMap(deliverable -> new DitaParameters().over(deliverable.parameters()).ignored().stream())
                .distinct()
                .forEach(warnings);
        return together(
                wanted.stream().map(deliverable -> deliver(repo, deliverable)).toList());
    }

    private static Outcome together(List<Outcome> outcomes) {
        return new Outcome(
                outcomes.stream().flatMap(outcome -> outcome.folders().stream()).toList(),
                Message.merged(outcomes.stream()
                        .flatMap(outcome -> outcome.messages().stream())
                        .toList()),
                outcomes.stream().mapToInt(Outcome::known).max().orElse(0));
    }

    private static void check(String file, List<ProjectFile.Deliverable> deliverables) {
        if (deliverables.isEmpty()) {
            throw Refusal.of(
                    file + " has no deliverable",
                    "Add one, or list its contexts with <project file=\"...\"/> in inlay.xml and run 'inlay build'.");
        }
        for (ProjectFile.Deliverable deliverable : deliverables) {
            try {
                Formats.parse(deliverable.format());
            } catch (Refusal unknown) {
                throw Refusal.of(
                        file + " has a deliverable of the transtype '" + deliverable.format() + "'",
                        "Make it html5, pdf, dita or chunks, or choose others with --deliverable=ID.");
            }
            if (deliverable.output().matches("(?s)\\.\\.(/.*)?|/.*|[^/]*:.*")) {
                throw Refusal.of(
                        file + " sends output to '" + deliverable.output() + "', outside the output folder",
                        "Give a folder below it, and choose the output folder with -o.");
            }
        }
    }

    private Outcome deliver(DocRepo repo, ProjectFile.Deliverable deliverable) {
        Map<String, String> own = new HashMap<>(deliverable.parameters());
        String css = own.getOrDefault("args.css", "");
        String cssRoot = own.getOrDefault("args.cssroot", "");
        own.keySet().removeAll(List.of("args.css", "args.cssroot"));
        Context declared = deliverable.context();
        List<Path> added =
                parameters.isDefault("args.filter") && !declared.filters().isEmpty() ? List.of() : filters();
        List<String> filters = Stream.concat(
                        declared.filters().stream(), added.stream().map(filter -> repo.pathOf(file(filter))))
                .toList();
        Map<String, String> all = new HashMap<>(overrides);
        if (new DitaParameters().over(deliverable.parameters()).css().isPresent()) {
            String folder = repo.documents().sources().exists(css) ? "" : cssRoot;
            all.put("css", repo.pathOf(repo.root().resolve(folder).resolve(css)));
        }
        Context context =
                new Context(declared.name(), declared.map(), filters, null, false, null, false, declared.location());
        return new DitaCall(root, artifacts, parameters, all, progress)
                .build(
                        repo,
                        context,
                        deliverable.format(),
                        parameters.over(own),
                        output().resolve(deliverable.output()));
    }

    private Outcome build(DocRepo repo, Context context, String format, DitaParameters given, Path output) {
        Map<String, String> settings = new HashMap<>(overrides);
        settings.putAll(given.overrides());
        given.css().ifPresent(css -> settings.put("css", repo.pathOf(css)));
        return ContextBuild.run(repo, context, Formats.parse(format), settings, output, progress);
    }

    private Path output() {
        return DitaParameters.path(parameters.get("output.dir").orElse("out"));
    }

    private List<Path> filters() {
        return DitaParameters.paths(parameters.get("args.filter").orElse(""));
    }

    /** Files that the caller names are read wherever they are; only references from content must stay inside the repo. */
    private DocRepo open(Path input, UnaryOperator<Path> findRoot) {
        Path top = root == null
                ? findRoot.apply(file(input))
                : root.toAbsolutePath().normalize();
        DocRepo repo = WorkingFiles.open(top, artifacts);
        Map<String, byte[]> named = new HashMap<>();
        for (Path path : Stream.concat(Stream.concat(Stream.of(input), filters().stream()), parameters.css().stream())
                .toList()) {
            if (!repo.documents().sources().exists(repo.pathOf(file(path))) && !path.equals(input)) {
                try {
                    named.put(repo.pathOf(path), Files.readAllBytes(path));
                } catch (IOException e) {
                    throw Failure.explain(e);
                }
            }
        }
        return named.isEmpty()
                ? repo
                : repo.over(
                        new OverlaySources(repo.documents().sources(), named, Set.of()),
                        file -> !named.containsKey(file));
    }

    private static String pathIn(DocRepo repo, Path input) {
        String path = repo.pathOf(input);
        if (!repo.documents().sources().exists(path)) {
            throw Refusal.wrongCall(
                    "'" + input + "' is not a source of the doc repo " + repo.root(),
                    "Name a folder that holds it with -C.");
        }
        return path;
    }

    private static Path file(Path path) {
        if (Files.isRegularFile(path)) {
            return path;
        }
        String[] beside = requireNonNull(path.toAbsolutePath().resolveSibling("."))
                .toFile()
                .list();
        throw Refusal.wrongCall(
                "there is no file '" + path + "'",
                NearMiss.offer(String.valueOf(path.getFileName()), beside == null ? List.of() : List.of(beside))
                        + "Paths are relative to the current folder.");
    }
}
