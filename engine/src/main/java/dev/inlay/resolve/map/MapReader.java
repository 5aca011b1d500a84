package dev.inlay.resolve.map;

import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.resolve.content.Conrefs;
import dev.inlay.resolve.content.Frame;
import dev.inlay.resolve.content.Pushes;
import dev.inlay.resolve.filter.Filter;
import dev.inlay.resolve.filter.Filters;
import dev.inlay.resolve.filter.SubjectScheme;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.KeySpace;
import dev.inlay.resolve.lookup.Assets;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.resolve.lookup.ReuseBudget;
import dev.inlay.source.Address;
import dev.inlay.source.Attributes;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Library;
import dev.inlay.source.Limits;
import dev.inlay.source.Node;
import dev.inlay.source.Origin;
import dev.inlay.source.Text;
import dev.inlay.source.Tokens;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One reading of a context's maps: follows submaps and conrefs, filters, copies filtered branches, and defines keys. */
final class MapReader {
    private static final int BRANCHES = 250_000;
    private static final int FILTERED_COPIES = 25_000;

    /** A subject's key gives way to every other definition of its name. */
    private static final int SUBJECT_DEPTH = 1_000;

    /**
     * Where a branch is about to be added.
     *
     * @param role the reference whose element the top-level branches of a submap take
     */
    private record Place(
            Branch parent,
            Branch.Setting setting,
            Frame frame,
            int mapDepth,
            int depth,
            @Nullable Element role,
            BranchFilter renaming) {}

    private final Context context;
    private final @Nullable MapReader previous;
    private final List<Message> messages = new ArrayList<>();
    private final Locator locator;
    private final Assets assets;
    private final Filters filters;
    private final Conrefs conrefs;
    private final List<Branch> branches = new ArrayList<>();
    private final List<Branch> peers = new ArrayList<>();
    private final Set<Element> schemes = new LinkedHashSet<>();
    private final Map<Element, Branch> pushingMaps = new LinkedHashMap<>();
    private final Pushes pushes = new Pushes();
    private final KeySpace noKeys = new KeySpace(List.of());
    private final ReuseBudget budget = new ReuseBudget(0);
    private boolean neededKeys;
    private int filteredCopies;

    MapReader(Documents documents, Context context, @Nullable MapReader previous) {
        this.context = context;
        this.previous = previous;
        this.locator = new Locator(documents, Map.of());
        this.assets = new Assets(documents.sources(), context.map());
        this.filters = new Filters(locator, assets, messages);
        this.conrefs = new Conrefs(locator, previous == null ? new Pushes() : previous.pushes, messages);
    }

    /** Whether another reading would give the same. */
    boolean isSettled() {
        if (previous == null) {
            return !neededKeys && schemes.isEmpty() && pushingMaps.isEmpty();
        }
        return schemes.equals(previous.schemes)
                && pushes.size() == previous.pushes.size()
                && (!neededKeys || origins().equals(previous.origins()));
    }

    private List<Origin> origins() {
        return branches.stream().map(branch -> branch.element().origin()).toList();
    }

    MapTree read(Element map) {
        Filter filter = filters.of(
                context, previous == null ? SubjectScheme.NONE : new SubjectScheme(List.copyOf(previous.schemes)));
        KeySpace scope = new KeySpace(Tokens.of(map.attribute("keyscope")));
        Branch.Setting setting = new Branch.Setting(scope, filter, Cascade.inside(Attributes.NONE, map), "", "");
        Branch root = new Branch(null, withoutBranches(map), setting, 0, false);
        branches.add(root);
        Frame frame = new Frame(
                noKeys, noKeys, filter, map.origin(), new Frame.Step(map, map, Unit.ofFile(context.map()), 1, null));
        Place top = new Place(root, setting, frame, 0, 0, null, BranchFilter.NONE);
        content(map, top);
        for (Library library : locator.documents().sources().libraries()) {
            Element mapref = Vocabulary.create("mapref", map.origin(), List.of())
                    .with("href", Address.relative(context.map(), Address.encode(library.map())))
                    .with("keyscope", library.scope())
                    .with("processing-role", "resource-only");
            add(mapref, top);
        }
        pushingMaps.forEach(
                (pushing, branch) -> pushes.collect(pushing.elements(), Frame.at(branch), conrefs, messages));
        return new MapTree(branches, peers, locator.opened(), assets, messages);
    }

    /** Adds a map's content, once for each of its {@code ditavalref}s. */
    private void content(Element map, Place place) {
        Document document = locator.documents().get(map.origin().file());
        messages.addAll(document.messages());
        locator.opened().add(document);
        if (document.pushes()) {
            pushingMaps.putIfAbsent(map, place.parent);
        }
        if (map.is("subjectScheme/subjectScheme")) {
            schemes.add(map);
        }
        for (BranchFilter copy : copies(map, place)) {
            Branch.Setting setting = copy.apply(place.setting);
            children(
                    map,
                    new Place(
                            place.parent,
                            scoped(setting, copy.scopeNames(List.of()), place),
                            place.frame,
                            place.mapDepth,
                            place.depth,
                            place.role,
                            place.renaming.and(copy)));
        }
    }

    private List<BranchFilter> copies(Element element, Place place) {
        List<BranchFilter> copies = BranchFilter.of(element, place.setting, filters, messages);
        for (BranchFilter copy : copies) {
            if (copy.filter() != null && ++filteredCopies > FILTERED_COPIES) {
                throw new ReuseBudget.Exceeded();
            }
        }
        return copies;
    }

    private void children(Element parent, Place place) {
        boolean pageBreak = false;
        for (Node node : parent.children()) {
            if (!(node instanceof Element child)) {
                pageBreak |= node instanceof Text text && text.isPageBreak();
                continue;
            }
            if ((child.is("map/navref") || child.is("mapgroup-d/anchorref"))
                    && !place.setting.filter().excludes(child)) {
                messages.add(Message.of(
                        ResolveRule.NOT_FOLLOWED, child.location(), "<" + child.name() + "> is not followed"));
            }
            if (isBranch(child)) {
                add(pageBreak ? onNewPage(child) : child, child, Conrefs.Edge.NONE, place);
                pageBreak = false;
            }
        }
    }

    /** Branches have no text between them, so the reference after a {@code <?pagebreak?>} carries it as a class. */
    private static Element onNewPage(Element topicref) {
        return topicref.with("outputclass", (topicref.attribute("outputclass", "") + " page-break-before").strip());
    }

    private void add(Element element, Place place) {
        add(element, element, Conrefs.Edge.NONE, place);
    }

    private void add(Element element, Element source, Conrefs.Edge edge, Place place) {
        if (previous == null || !previous.pushes.aimAt(source)) {
            addUnpushed(element, place);
            return;
        }
        for (Conrefs.Pulled pushed : previous.pushes.apply(element, source, edge, frame(place), messages)) {
            addUnpushed((Element) pushed.node(), at(place, pushed.frame()));
        }
    }

    private void addUnpushed(Element element, Place place) {
        budget.spend(element);
        if (branches.size() > BRANCHES || place.depth > Limits.DEPTH) {
            throw new ReuseBudget.Exceeded();
        }
        if (place.setting.filter().excludes(element) || "mark".equals(element.attribute("conaction"))) {
            return;
        }
        place.setting.filter().scheme().check(element, messages);
        try {
            if (Conrefs.pulls(element)) {
                neededKeys |= element.has("conkeyref");
                for (Conrefs.Pulled pulled : conrefs.pull(element, frame(place))) {
                    if (pulled.node() instanceof Element node && pulled.source() instanceof Element source) {
                        add(node, source, pulled.edge(), at(place, pulled.frame()));
                    }
                }
                return;
            }
        } catch (Fault fault) {
            messages.addAll(fault.messages());
        }
        for (BranchFilter copy : copies(element, place)) {
            Branch.Setting setting = copy.apply(place.setting);
            if (!setting.filter().excludes(element)) {
                addCopy(
                        Conrefs.withoutConref(element),
                        setting.with(Cascade.inside(setting.cascaded(), element)),
                        copy,
                        place);
            }
        }
    }

    private void addCopy(Element element, Branch.Setting setting, BranchFilter copy, Place place) {
        List<String> scopeNames = Tokens.of(element.attribute("keyscope"));
        try {
            Optional<Submap> submap = submap(element, setting, place);
            if (submap.isPresent()) {
                addSubmap(element, submap.get(), setting, copy, place);
                return;
            }
        } catch (Fault fault) {
            messages.addAll(fault.messages());
            return;
        }
        Element role = place.role;
        boolean takesRole = role != null
                && element.is("map/topicref")
                && !element.is("mapgroup-d/keydef")
                && !"resource-only".equals(element.attribute("processing-role"));
        boolean isPeer = "peer".equals(setting.cascaded().get("scope")) && Submap.isNamedBy(element, setting);
        Branch.Setting own =
                isPeer ? setting : scoped(setting, place.renaming.alsoNamed(copy.scopeNames(scopeNames)), place);
        Branch branch = open(takesRole && role != null ? element.as(role) : element, own, place, false);
        if (isPeer) {
            peers.add(branch);
        }
        children(
                element.is("map/reltable") ? ReltableColumns.filtered(element, own.filter()) : element,
                new Place(branch, own, place.frame, place.mapDepth, place.depth + 1, null, place.renaming.and(copy)));
    }

    private Optional<Submap> submap(Element element, Branch.Setting setting, Place place) throws Fault {
        neededKeys |= element.has("keyref")
                && (!element.has("keys") || Submap.isNamedBy(element, setting))
                && Submap.mayBeNamedBy(element, setting);
        return Submap.of(element, setting, frame(place), locator);
    }

    private void addSubmap(Element mapref, Submap submap, Branch.Setting setting, BranchFilter copy, Place place)
            throws Fault {
        Element target = submap.target();
        Frame frame = place.frame.follow(mapref, target, submap.unit());
        if (setting.filter().excludes(target)) {
            return;
        }
        boolean whole = target.is("map/map");
        // A scope on the reference and one on the map that it names are one scope with both names (DITA 1.3, 2.3.4.2).
        List<String> names =
                Tokens.of(mapref.attribute("keyscope", "") + " " + (whole ? target.attribute("keyscope", "") : ""));
        Branch.Setting inside = scoped(setting, place.renaming.alsoNamed(copy.scopeNames(names)), place)
                .with(Cascade.intoSubmap(setting.cascaded(), whole ? target : mapref.with(Attributes.NONE)));
        Branch branch = open(submap.group(mapref), inside, place, true);
        Element role = Submap.imposesRole(mapref) ? mapref : place.role;
        Place content =
                new Place(branch, inside, frame, place.mapDepth + 1, place.depth + 1, role, place.renaming.and(copy));
        if (whole) {
            content(target, content);
        } else {
            add(target, content);
        }
        children(
                mapref,
                new Place(branch, inside, place.frame, place.mapDepth, place.depth + 1, null, content.renaming));
    }

    private Branch open(Element element, Branch.Setting setting, Place place, boolean submap) {
        Branch branch = new Branch(place.parent, withoutBranches(element), setting, branches.size(), submap);
        branches.add(branch);
        int depth = place.mapDepth + (element.is("subjectScheme/subjectdef") ? SUBJECT_DEPTH : 0);
        Tokens.of(element.attribute("keys")).forEach(name -> setting.scope().define(name, branch, depth));
        return branch;
    }

    private Branch.Setting scoped(Branch.Setting setting, List<String> names, Place place) {
        return names.isEmpty() ? setting : setting.with(setting.scope().open(names, place.mapDepth, branches.size()));
    }

    /** Keys are those of the reading before, since this one has not met them all yet. */
    private Frame frame(Place place) {
        KeySpace keys = previous == null
                ? noKeys
                : place.setting.scope().counterpartIn(previous.branches.get(0).scope());
        return new Frame(keys, keys, place.setting.filter(), place.frame.topic(), place.frame.trail());
    }

    private static Place at(Place place, Frame frame) {
        return new Place(place.parent, place.setting, frame, place.mapDepth, place.depth, place.role, place.renaming);
    }

    private static boolean isBranch(Element element) {
        return switch (element.type().base()) {
            case "map/topicref" -> !element.is("ditavalref-d/ditavalref");
            case "map/reltable", "map/relheader", "map/relcolspec", "map/relrow", "map/relcell" -> true;
            default -> false;
        };
    }

    private static Element withoutBranches(Element element) {
        List<Element> rest = element.elements();
        rest.removeIf(child -> isBranch(child) || child.is("map/topicref"));
        return element.withChildren(rest);
    }
}
