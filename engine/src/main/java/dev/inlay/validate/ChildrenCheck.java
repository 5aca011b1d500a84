package dev.inlay.validate;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.source.Doctype;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Tokens;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the children of an element against its content model. One fault of order is told, since the others follow from it. */
final class ChildrenCheck {
    /** Up to so many, a message names the elements that a misplaced one belongs in. */
    private static final int FEW_PARENTS = 6;

    /** A message offers these first. */
    private static final List<String> COMMON = Tokens.of("p ph keyword term xref ul ol note image section topicref");

    /** These stand nearly anywhere, and no writer means them. */
    private static final List<String> RARE =
            Tokens.of("data data-about foreign unknown boolean no-topic-nesting required-cleanup draft-comment "
                    + Doctype.UNKNOWN_CONTENT);

    private static final String BODIES = "body conbody taskbody refbody";
    private static final Map<String, String> COUNTERPARTS = Map.ofEntries(
            Map.entry("li", "step substep choice sli"),
            Map.entry("step", "li substep"),
            Map.entry("sli", "li"),
            Map.entry("entry", "stentry"),
            Map.entry("stentry", "entry"),
            Map.entry("row", "strow"),
            Map.entry("strow", "row"),
            Map.entry("body", BODIES),
            Map.entry("conbody", BODIES),
            Map.entry("taskbody", BODIES),
            Map.entry("refbody", BODIES));

    private final Grammar grammar;
    private final boolean isDita2;
    private final List<Slip> slips;

    ChildrenCheck(Grammar grammar, boolean isDita2, List<Slip> slips) {
        this.grammar = grammar;
        this.isDita2 = isDita2;
        this.slips = slips;
    }

    /**
     * @param children its child elements, each under the name that was meant
     * @param mayLack whether required children may be absent: in a conref's shell, or beside an unknown element
     */
    void check(Element parent, ElementType type, List<Element> children, boolean mayLack) {
        int before = slips.size();
        for (int i = 0; i < type.models().size() && slips.size() == before; i++) {
            ContentAutomaton model = type.models().get(i);
            checkNames(parent, type, model, children);
            if (!model.isMixed() && slips.size() == before) {
                checkText(parent, type, model);
            }
            if (!model.isMixed() && !isDita2 && slips.size() == before) {
                checkOrder(parent, type, model, children, mayLack);
            }
        }
    }

    private void checkNames(Element parent, ElementType type, ContentAutomaton model, List<Element> children) {
        String reported = "";
        for (int i = 0; i < children.size(); i++) {
            Element child = children.get(i);
            if (model.names().contains(child.name())
                    || model.mentions(grammar.namesOf(child, type))
                    || child.name().equals(reported)) {
                continue;
            }
            if (!isDita2 || Dita2.keepsItsParents(child.name())) {
                reported = child.name();
                slips.add(Slip.of(
                        isIgnored(child, parent) ? ValidateRule.IGNORED_ELEMENT : ValidateRule.MISPLACED_CONTENT,
                        child,
                        Phrasing.tag(child) + " cannot stand in " + Phrasing.tag(parent),
                        remedy(child, parent, model)));
            }
        }
    }

    /** The resolver looks for references only in the branches of a map, and for rules only at the top of a DITAVAL. */
    private boolean isIgnored(Element child, Element parent) {
        if (grammar.isDitaval()) {
            return child.name().equals("prop");
        }
        boolean isBranch = parent.is("map/map")
                || parent.type().base().startsWith("map/rel")
                || (parent.is("map/topicref") && !parent.is("ditavalref-d/ditavalref"));
        return child.is("map/topicref") && !isBranch;
    }

    private String remedy(Element child, Element parent, ContentAutomaton model) {
        Optional<String> counterpart = counterpart(child, model);
        if (counterpart.isPresent()) {
            return "Write <" + counterpart.get() + "> in its place.";
        }
        List<String> parents = StandardGrammar.parentsOf(child.name()).stream()
                .map(name -> name.replace(StandardGrammar.DITAVAL, ""))
                .toList();
        List<String> wrappers = parents.stream()
                .filter(name -> model.names().contains(name) && !RARE.contains(name))
                .toList();
        if (!parents.isEmpty() && parents.size() <= FEW_PARENTS) {
            return "It belongs in " + Phrasing.anyTag(wrappers.isEmpty() ? parents : wrappers) + ".";
        }
        if (!model.isMixed() && !wrappers.isEmpty() && wrappers.size() <= 2) {
            return "Put it in " + Phrasing.anyTag(wrappers) + ", or move it out.";
        }
        if (model.isMixed()) {
            return "Move it out: " + Phrasing.tag(parent) + " holds text"
                    + (model.names().isEmpty() ? " only." : ", and " + holds(model) + ".");
        }
        return "Move it out: " + Phrasing.tag(parent) + " holds " + holds(model) + ".";
    }

    /** What plays an element's part in this parent: a task's step for a list item, a simple table's cell for a table's. */
    private Optional<String> counterpart(Element child, ContentAutomaton model) {
        if (model.isMixed() || grammar.isDitaval()) {
            return Optional.empty();
        }
        String other = COUNTERPARTS.getOrDefault(child.name(), "");
        return Tokens.of(other).stream().filter(model.names()::contains).findFirst();
    }

    private static String holds(ContentAutomaton model) {
        List<String> names = model.names().stream()
                .filter(name -> !RARE.contains(name))
                .sorted(Comparator.comparing(name -> !COMMON.contains(name)))
                .toList();
        return names.isEmpty() ? "nothing" : Phrasing.anyTag(names);
    }

    private void checkText(Element parent, ElementType type, ContentAutomaton model) {
        if (model.isPartlyKnown() || (isDita2 && type.isGeneralised())) {
            return;
        }
        Element previous = null;
        for (int i = 0; i < parent.children().size(); i++) {
            Node child = parent.children().get(i);
            if (child instanceof Element element) {
                previous = element;
            } else if (!child.text().isBlank()) {
                String remedy = model.names().isEmpty()
                        ? "Move it out: the element holds nothing."
                        : "Put it in " + holds(model) + ".";
                slips.add(new Slip(
                        Message.of(
                                ValidateRule.MISPLACED_CONTENT,
                                placeOf(child.text(), previous, parent),
                                "the text " + Phrasing.quoted(child.text()) + " cannot stand directly in "
                                        + Phrasing.tag(parent),
                                remedy),
                        parent,
                        null,
                        ""));
                return;
            }
        }
    }

    /** Text keeps no position, so its line is counted from the tag before it. */
    private static Location placeOf(String text, @Nullable Element previous, Element parent) {
        int start =
                previous == null ? parent.origin().line() : previous.origin().endLine();
        String indent = text.substring(0, text.length() - text.stripLeading().length());
        int line = start + (int) indent.chars().filter(c -> c == '\n').count();
        if (line == parent.origin().line() || parent.origin().start() < 0) {
            return parent.location();
        }
        return new Location(parent.origin().file(), line, indent.length() - indent.lastIndexOf('\n'));
    }

    private void checkOrder(
            Element parent, ElementType type, ContentAutomaton model, List<Element> children, boolean mayLack) {
        BitSet state = model.start();
        for (int i = 0; i < children.size(); i++) {
            List<String> names = grammar.namesOf(children.get(i), type);
            BitSet next = model.next(state, names);
            if (next.isEmpty()) {
                List<String> missing =
                        model.missing(state, later -> !model.next(later, names).isEmpty());
                outOfOrder(parent, type, children, i, missing, mayLack);
                return;
            }
            state = next;
        }
        if (!model.accepts(state) && !mayLack) {
            lacks(parent, model.missing(state, model::accepts), "");
        }
    }

    /** @param missing what would let the child at the index stand there, if it came before */
    private void outOfOrder(
            Element parent,
            ElementType type,
            List<Element> children,
            int index,
            List<String> missing,
            boolean mayLack) {
        Element child = children.get(index);
        List<Element> before = children.subList(0, index);
        Optional<Element> late = children.subList(index, children.size()).stream()
                .filter(later -> !Collections.disjoint(grammar.namesOf(later, type), missing))
                .findFirst();
        if (late.isPresent()) {
            misplaced(
                    child,
                    Phrasing.tag(child) + " cannot come before " + Phrasing.tag(late.get()) + " in "
                            + Phrasing.tag(parent),
                    "Move it after that.");
        } else if (before.stream().anyMatch(other -> other.name().equals(child.name())) && !repeats(type, child)) {
            misplaced(
                    child,
                    Phrasing.tag(parent) + " can hold only one " + Phrasing.tag(child),
                    "Merge the two, or remove one.");
        } else if (!missing.isEmpty() || before.isEmpty()) {
            if (!mayLack) {
                lacks(parent, missing, " before " + Phrasing.tag(child));
            }
        } else {
            misplaced(
                    child,
                    Phrasing.tag(child) + " cannot come after " + Phrasing.tag(before.get(index - 1)) + " in "
                            + Phrasing.tag(parent),
                    "Move it before that, or remove one of the two.");
        }
    }

    /** Whether there is a way for the child to come twice. */
    private boolean repeats(ElementType type, Element child) {
        return type.models().stream().allMatch(model -> model.repeats(grammar.namesOf(child, type)));
    }

    private void misplaced(Element child, String text, String remedy) {
        slips.add(Slip.of(ValidateRule.MISPLACED_CONTENT, child, text, remedy));
    }

    private void lacks(Element parent, List<String> missing, String where) {
        if (!missing.isEmpty()) {
            slips.add(Slip.of(
                    ValidateRule.MISSING_CONTENT,
                    parent,
                    Phrasing.tag(parent) + " lacks " + Phrasing.anyTag(missing) + where,
                    "Add it, or remove the " + Phrasing.tag(parent) + "."));
        }
    }
}
