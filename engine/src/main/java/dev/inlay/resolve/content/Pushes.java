package dev.inlay.resolve.content;

import dev.inlay.message.Message;
import dev.inlay.resolve.key.KeySpace;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The content that {@code conaction} pushes at other elements (DITA 1.3, the conaction attribute). */
public final class Pushes {
    /** @param scope that of the reference to the pushing file */
    private record Push(String action, Element content, KeySpace scope) {}

    private final Map<Element, List<Push>> byTarget = new HashMap<>();

    private final Set<String> files = new HashSet<>();
    private final Set<String> unpublished = new HashSet<>();

    public int size() {
        return byTarget.size();
    }

    boolean aimAt(String file) {
        return files.contains(file);
    }

    public boolean aimAt(Element source) {
        return !byTarget.isEmpty() && byTarget.containsKey(source);
    }

    /** Collects the pushes of a file that a map refers to. Only what the filter leaves in pushes. */
    public void collect(List<Element> siblings, Frame frame, Conrefs conrefs, Collection<Message> messages) {
        for (int i = 0; i < siblings.size(); i++) {
            Element element = siblings.get(i);
            String action = element.attribute("conaction", "mark");
            if (frame.filter().excludes(element)) {
                continue;
            }
            Frame here = element.is("topic/topic") ? frame.in(element.origin()) : frame;
            if (action.equals("mark") || action.equals(Vocabulary.USE_CONREF_TARGET)) {
                collect(element.elements(), here, conrefs, messages);
            } else {
                try {
                    Conrefs.Aim aim = conrefs.aim(pointer(siblings, i, action), here);
                    files.add(aim.document().path());
                    for (Element target : aim.candidates()) {
                        byTarget.computeIfAbsent(target, key -> new ArrayList<>())
                                .add(new Push(action, element, frame.keys()));
                    }
                } catch (Fault fault) {
                    messages.addAll(fault.messages());
                }
            }
        }
    }

    /** The element that names the target: the pushed one, or the mark beside it. */
    private static Element pointer(List<Element> siblings, int index, String action) throws Fault {
        Element pushed = siblings.get(index);
        int step = switch (action) {
            case "pushbefore" -> 1;
            case "pushafter" -> -1;
            default -> 0;
        };
        int at = index;
        while (step != 0
                && at >= 0
                && at < siblings.size()
                && action.equals(siblings.get(at).attribute("conaction"))) {
            at += step;
        }
        Element pointer = at >= 0 && at < siblings.size() ? siblings.get(at) : pushed;
        String wanted = step == 0 ? "pushreplace" : "mark";
        if (!wanted.equals(pointer.attribute("conaction")) || !(pointer.has("conref") || pointer.has("conkeyref"))) {
            throw new Fault(ResolveRule.BAD_PUSH, pushed, "conaction=\"" + action + "\" has no target");
        }
        return pointer;
    }

    /** Where the pushing file and the target's file both stand in several scopes, each push stays within its own. */
    public void confine(Function<String, List<KeySpace>> scopesOfFile) {
        files.stream().filter(file -> scopesOfFile.apply(file).isEmpty()).forEach(unpublished::add);
        byTarget.replaceAll((target, pushes) -> pushes.stream()
                .flatMap(push -> {
                    List<KeySpace> scopes = scopesOfFile.apply(target.origin().file());
                    return scopes.isEmpty() || scopes.stream().anyMatch(scope -> related(scope, push.scope))
                            ? Stream.of(push)
                            : scopes.stream().map(scope -> new Push(push.action, push.content, scope));
                })
                .toList());
    }

    private static boolean related(KeySpace one, KeySpace other) {
        return one.encloses(other) || other.encloses(one);
    }

    /** The pushed element that takes a source element's place. */
    Optional<Element> replacement(Element source, Frame frame) {
        return byTarget.getOrDefault(source, List.of()).stream()
                .filter(push -> push.action.equals("pushreplace") && related(push.scope, frame.keys()))
                .map(Push::content)
                .reduce((first, last) -> last);
    }

    /**
     * What stands in a target's place after the pushes.
     *
     * @param element the target as it is about to be used
     * @param source the target as it stands in its file
     */
    public List<Conrefs.Pulled> apply(
            Element element, Element source, Conrefs.Edge edge, Frame frame, Collection<Message> messages) {
        List<Conrefs.Pulled> before = new ArrayList<>();
        List<Conrefs.Pulled> after = new ArrayList<>();
        Conrefs.Pulled middle = new Conrefs.Pulled(element, source, frame);
        Set<Element> done = new HashSet<>();
        for (Push push : byTarget.getOrDefault(source, List.of())) {
            if (!related(push.scope, frame.keys()) || frame.follows(push.content) || !done.add(push.content)) {
                continue;
            }
            if (push.action.equals("pushbefore") ? edge.first() : push.action.equals("pushafter") && edge.last()) {
                if (unpublished.contains(source.origin().file())) {
                    messages.add(Message.of(
                            ResolveRule.PUSH_LEFT_BEHIND,
                            push.content.location(),
                            "this is pushed beside '" + source.origin().unit()
                                    + "', so it does not go where that element is reused"));
                }
                continue;
            }
            try {
                Origin origin = push.content.origin();
                Unit unit = Objects.requireNonNullElse(origin.unit(), new Unit(origin.file(), origin.topic()));
                Frame inside = frame.follow(element, push.content, unit).withKeys(frame.keys(), push.scope);
                Element content = Conrefs.withoutConref(push.content)
                        .through(List.of(new Reference(Reference.Kind.PUSH, unit, origin)));
                if (push.action.equals("pushreplace")) {
                    middle = new Conrefs.Pulled(replace(element, content), push.content, inside);
                } else {
                    (push.action.equals("pushbefore") ? before : after)
                            .add(new Conrefs.Pulled(content, push.content, inside));
                }
            } catch (Fault fault) {
                messages.addAll(fault.messages());
            }
        }
        before.add(middle);
        before.addAll(after);
        return before;
    }

    /** The pushed element's attributes win, but links to the target's id go on working. */
    private static Element replace(Element target, Element pushed) {
        Element inherited = Conrefs.merge(target.with("keyref", null), pushed);
        Element merged = Conrefs.merge(pushed, inherited);
        List<Reference> route = new ArrayList<>(target.references());
        if (route.isEmpty()) {
            return merged.with("id", target.attribute("id"));
        }
        // Whatever reused the target now reuses the pushed element instead.
        Reference last = route.remove(route.size() - 1);
        route.add(new Reference(last.kind(), pushed.references().get(0).unit(), last.from()));
        return merged.with("id", target.attribute("id")).withReferences(route);
    }
}
