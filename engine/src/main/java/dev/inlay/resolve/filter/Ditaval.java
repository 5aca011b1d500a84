package dev.inlay.resolve.filter;

import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.ConditionalAttributes.Condition;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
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

/** The rules of DITAVAL files that act as one. Where two rules have one subject, the first holds. */
final class Ditaval {
    private static final List<String> ACTIONS = List.of("include", "exclude", "passthrough", "flag");
    private static final List<String> ELEMENTS = List.of("prop", "revprop", "style-conflict");

    /** A {@code prop} or {@code revprop}. */
    record Prop(String action, Flag flag) {}

    private record Subject(String attribute, String value) {}

    private final Map<Subject, Prop> props = new HashMap<>();
    private final Map<String, Prop> revisions = new HashMap<>();
    private final Set<String> attributes = new HashSet<>();
    private final Set<String> actions = new HashSet<>();
    private final List<Document> files = new ArrayList<>();
    private String conflictColor = "";
    private String conflictBackcolor = "";

    List<Document> files() {
        return files;
    }

    /** @param images gives the output path of a flag's picture, or nothing */
    void add(Element val, Function<Element, String> images, Collection<Message> messages) {
        if (!val.name().equals("val")) {
            messages.add(Message.of(
                    ResolveRule.BAD_FILTER,
                    val.location(),
                    "this is no DITAVAL file: its root is <" + val.name() + ">",
                    "Name a file whose root element is <val>."));
            return;
        }
        for (Element rule : val.elements()) {
            try {
                read(rule, images);
            } catch (Fault fault) {
                messages.addAll(fault.messages());
            }
        }
    }

    private void read(Element rule, Function<Element, String> images) throws Fault {
        if (!ELEMENTS.contains(rule.name())) {
            throw new Fault(
                    ResolveRule.BAD_FILTER,
                    rule,
                    "<" + rule.name() + "> is no DITAVAL rule",
                    NearMiss.offer(rule.name(), ELEMENTS));
        }
        if (rule.name().equals("style-conflict")) {
            conflictColor = rule.attribute("foreground-conflict-color", conflictColor);
            conflictBackcolor = rule.attribute("background-conflict-color", conflictBackcolor);
            return;
        }
        String action = rule.attribute("action", "").strip();
        String attribute = rule.attribute("att", "").strip();
        String value = rule.attribute("val", "").strip();
        boolean revision = rule.name().equals("revprop");
        if (!ACTIONS.contains(action)) {
            throw new Fault(
                    ResolveRule.BAD_FILTER,
                    rule,
                    (action.isEmpty() ? "the rule needs an action, one of " : "the action '" + action + "' is none of ")
                            + String.join(", ", ACTIONS),
                    NearMiss.offer(action, ACTIONS));
        }
        if (!revision && attribute.isEmpty() && !value.isEmpty()) {
            throw new Fault(ResolveRule.BAD_FILTER, rule, "the rule for '" + value + "' names no attribute");
        }
        Prop prop = new Prop(action, flag(rule, revision, images));
        actions.add(action);
        if (revision) {
            revisions.putIfAbsent(value, prop);
        } else {
            props.putIfAbsent(new Subject(attribute, value), prop);
            attributes.add(attribute);
        }
    }

    private static Flag flag(Element rule, boolean revision, Function<Element, String> images) {
        Function<String, Flag.Mark> mark = name -> rule.elements().stream()
                .filter(child -> child.name().equals(name))
                .findFirst()
                .map(child -> new Flag.Mark(images.apply(child), child.text().strip()))
                .orElse(new Flag.Mark("", ""));
        return new Flag(
                revision,
                rule.attribute("color", ""),
                rule.attribute("backcolor", ""),
                Tokens.of(rule.attribute("style")),
                rule.attribute("changebar", ""),
                rule.attribute("add-outputclass", rule.attribute("outputclass", "")),
                mark.apply("startflag"),
                mark.apply("endflag"));
    }

    /** Whether a rule names the attribute; the empty name stands for the rule that covers all attributes. */
    boolean names(String attribute) {
        return attributes.contains(attribute);
    }

    /** Whether any rule has this action. */
    boolean takes(String action) {
        return actions.contains(action);
    }

    /** The rule for one value, from the most specific to the most general (DITA 1.3, 2.4.3). */
    Optional<Prop> prop(Condition condition, SubjectScheme scheme) {
        List<Subject> subjects = new ArrayList<>();
        for (String value : scheme.lineage(condition.attribute(), condition.value())) {
            subjects.add(new Subject(condition.group(), value));
            subjects.add(new Subject(condition.attribute(), value));
        }
        subjects.add(new Subject(condition.attribute(), condition.group()));
        subjects.add(new Subject(condition.group(), ""));
        subjects.add(new Subject(condition.attribute(), ""));
        subjects.add(new Subject("", ""));
        return subjects.stream().map(props::get).filter(Objects::nonNull).findFirst();
    }

    Optional<Prop> revision(String value) {
        return Optional.ofNullable(revisions.getOrDefault(value, revisions.get("")));
    }

    /** Flags that disagree on a colour take the one of {@code style-conflict}. */
    List<Flag> reconcile(List<Flag> flags) {
        boolean color = !conflictColor.isEmpty() && differ(flags, Flag::color);
        boolean backcolor = !conflictBackcolor.isEmpty() && differ(flags, Flag::backcolor);
        return flags.stream().map(flag -> recolored(flag, color, backcolor)).toList();
    }

    private static boolean differ(List<Flag> flags, Function<Flag, String> color) {
        long colors = flags.stream()
                .map(color)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        return colors > 1;
    }

    private Flag recolored(Flag flag, boolean text, boolean background) {
        String color = text ? conflictColor : flag.color();
        String backcolor = background ? conflictBackcolor : flag.backcolor();
        return new Flag(
                flag.revision(),
                color,
                backcolor,
                flag.styles(),
                flag.changebar(),
                flag.outputclass(),
                flag.start(),
                flag.end());
    }
}
