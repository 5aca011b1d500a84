package dev.inlay.rules;

import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.resolve.ChangeScope;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolutions;
import dev.inlay.rules.compare.Units;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Library;
import dev.inlay.source.OverlaySources;
import dev.inlay.source.Sources;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A doc repo in one state: as it stands, as it was at the base, or as an operation would leave it. It resolves a context
 * only when asked, and takes from the state that it came from whatever read none of the changed files.
 */
public final class Snapshot {
    private static final Set<String> EXTENSIONS = Set.of("dita", "xml", "ditamap", "bookmap", "ditaval");
    private static final Set<String> OTHER_ROOTS = Set.of("dita", "val", "project");

    private final Resolutions resolutions;
    private final Units units;
    private final @Nullable Snapshot parent;
    private final Set<String> changed;

    private Snapshot(Resolutions resolutions, @Nullable Snapshot parent, Set<String> changed) {
        this.resolutions = resolutions;
        this.units = new Units(resolutions.repo().documents());
        this.parent = parent;
        this.changed = changed;
    }

    /** The working files, with the contexts that are resolved already. */
    public static Snapshot of(DocRepo repo, List<Publication> resolved) {
        return of(Resolutions.of(repo, resolved));
    }

    /** The working files, however they come to be resolved. */
    public static Snapshot of(Resolutions working) {
        return new Snapshot(working, null, Set.of());
    }

    /** The working files, for a comparison in which only some pages can differ. */
    static Snapshot narrowed(DocRepo repo, ChangeScope scope) {
        return new Snapshot(Resolutions.narrowed(repo, scope), null, Set.of());
    }

    /** The state after some files are written and others deleted. */
    public Snapshot over(Map<String, byte[]> written, Set<String> deleted) {
        Set<String> files = new HashSet<>(written.keySet());
        files.addAll(deleted);
        if (files.isEmpty()) {
            return this;
        }
        Sources sources = new OverlaySources(sources(), written, deleted);
        return new Snapshot(resolutions.over(sources, file -> !files.contains(file)), this, files);
    }

    public DocRepo repo() {
        return resolutions.repo();
    }

    public Sources sources() {
        return repo().documents().sources();
    }

    public Units units() {
        return units;
    }

    public List<Context> contexts() {
        return repo().settings().contexts();
    }

    public Optional<Context> context(String name) {
        return contexts().stream()
                .filter(context -> context.name().equals(name))
                .findFirst();
    }

    /** The contexts that an edit can reach: all but those pinned to a commit. */
    public List<Publication> publications() {
        return publications(name -> true);
    }

    /** Some of them, by name, resolved side by side. */
    public List<Publication> publications(Predicate<String> names) {
        return resolutions.publications(contexts().stream()
                .filter(context -> context.rev() == null && names.test(context.name()))
                .toList());
    }

    public Publication publication(Context context) {
        return resolutions.publication(context);
    }

    /** The trees of the repo's own topics, maps, DITAVALs and project files that are written in XML, published or not. */
    public List<Element> roots() {
        Set<String> read = publications().stream()
                .flatMap(publication -> publication.read().stream())
                .collect(Collectors.toSet());
        return sources().files().parallelStream()
                .filter(file -> !file.startsWith(".")
                        && !file.startsWith(Library.FOLDER)
                        && (EXTENSIONS.contains(Address.extension(file)) || read.contains(file)))
                .sorted()
                .flatMap(file -> units.root(file).stream())
                .filter(root -> root.origin().start() >= 0
                        && (!root.type().base().isEmpty() || OTHER_ROOTS.contains(root.name())))
                .toList();
    }

    /** The files in which two states of one doc repo differ. */
    public Set<String> differences(Snapshot other) {
        Set<String> files = new TreeSet<>();
        Stream.of(this, other)
                .flatMap(state -> Stream.iterate(state, Objects::nonNull, step -> step.parent))
                .forEach(step -> files.addAll(step.changed));
        files.removeIf(file -> sources().exists(file)
                ? other.sources().exists(file) && Arrays.equals(units.bytes(file), other.units.bytes(file))
                : !other.sources().exists(file));
        return files;
    }

    /** What is wrong in a context, by the team's Schematron too. */
    public List<Message> messages(Context context) {
        return resolutions.messages(publication(context));
    }

    /** The files of the team's Schematron. */
    public Set<String> schematronFiles() {
        return resolutions.houseRules().files();
    }
}
