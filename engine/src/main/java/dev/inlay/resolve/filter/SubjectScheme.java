package dev.inlay.resolve.filter;

import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Attributes;
import dev.inlay.source.ConditionalAttributes.Condition;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The controlled values that subject scheme maps bind to attributes (DITA 1.3, 2.2.3). */
public final class SubjectScheme {
    public static final SubjectScheme NONE = new SubjectScheme(List.of());

    private final Map<String, Set<String>> narrower = new HashMap<>();
    private final Map<String, Map<String, String>> broader = new HashMap<>();
    private final Set<String> checked = new HashSet<>();
    private final Map<String, Set<String>> valid = new ConcurrentHashMap<>();
    private final boolean governsInert;

    public SubjectScheme(List<Element> schemes) {
        schemes.forEach(scheme -> readSubjects(scheme, List.of()));
        for (Element scheme : schemes) {
            scheme.find(element -> element.is("subjectScheme/enumerationdef")).forEach(this::bind);
        }
        governsInert = !Collections.disjoint(Attributes.INERT, checked);
    }

    private void readSubjects(Element element, List<String> parents) {
        List<String> names = element.is("subjectScheme/subjectdef") ? names(element) : List.of();
        parents.forEach(parent ->
                narrower.computeIfAbsent(parent, name -> new LinkedHashSet<>()).addAll(names));
        element.elements().forEach(child -> readSubjects(child, names.isEmpty() ? parents : names));
    }

    private static List<String> names(Element subject) {
        return Tokens.of(subject.attribute("keys", subject.attribute("keyref", "")));
    }

    private void bind(Element enumeration) {
        String attribute = enumeration
                .first("subjectScheme/attributedef")
                .map(def -> def.attribute("name", ""))
                .orElse("");
        Map<String, String> parents = broader.computeIfAbsent(attribute, name -> new HashMap<>());
        Deque<String> open = new ArrayDeque<>();
        enumeration.elements("subjectScheme/subjectdef").forEach(subject -> open.addAll(names(subject)));
        open.forEach(top -> parents.putIfAbsent(top, ""));
        while (!open.isEmpty()) {
            String subject = open.remove();
            for (String child : narrower.getOrDefault(subject, Set.of())) {
                if (parents.putIfAbsent(child, subject) == null) {
                    open.add(child);
                }
            }
        }
        if (enumeration.first("subjectScheme/elementdef").isEmpty()) {
            checked.add(attribute);
        }
    }

    /** Whether it lists values for an attribute that is no condition, so that every element has to be looked at. */
    public boolean governsInertAttributes() {
        return governsInert;
    }

    boolean lists(String attribute) {
        return checked.contains(attribute);
    }

    /** The values that it binds to an attribute. */
    public Set<String> values(String attribute) {
        return Set.copyOf(broader.getOrDefault(attribute, Map.of()).keySet());
    }

    /** A value, then ever broader ones. */
    List<String> lineage(String attribute, String value) {
        Map<String, String> parents = broader.getOrDefault(attribute, Map.of());
        List<String> values = new ArrayList<>();
        for (String at = value; !at.isEmpty(); at = parents.getOrDefault(at, "")) {
            values.add(at);
        }
        return values;
    }

    /** Reports the values of an element's attributes that their enumerations lack. */
    public void check(Element element, Collection<Message> messages) {
        for (int i = 0; !checked.isEmpty() && i < element.attributes().size(); i++) {
            String attribute = element.attributes().name(i);
            String value = element.attributes().value(i);
            if (!checked.contains(attribute)
                    || valid.getOrDefault(attribute, Set.of()).contains(value)) {
                continue;
            }
            Set<String> allowed = broader.getOrDefault(attribute, Map.of()).keySet();
            List<String> unknown = Condition.parse(attribute, value).stream()
                    .map(Condition::value)
                    .filter(word -> !allowed.contains(word))
                    .toList();
            if (unknown.isEmpty()) {
                valid.computeIfAbsent(attribute, name -> ConcurrentHashMap.newKeySet())
                        .add(value);
            }
            unknown.forEach(word -> messages.addAll(new Fault(
                            ResolveRule.UNKNOWN_VALUE,
                            element,
                            "the subject scheme has no " + attribute + " '" + word + "'",
                            NearMiss.offer(word, allowed))
                    .messages()));
        }
    }
}
