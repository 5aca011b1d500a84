package dev.inlay.validate;

import static java.util.Objects.requireNonNull;

import dev.inlay.source.DitaClass;
import dev.inlay.source.Doctype;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The grammar that holds in one document: the standard one, under the user's own DTD where the doc repo has it. For one thread. */
public final class Grammar {
    private static final Pattern ATTRIBUTE_DOMAIN =
            Pattern.compile("\\ba\\(\\s*(?:props|base)\\s([^)]*)\\)|@(?:props|base)/(\\S+)");

    private final Doctype doctype;
    private final boolean isMap;
    private final boolean isDitaval;
    private final @Nullable Element root;
    private final Map<String, ElementType> specialised = new HashMap<>();
    private @Nullable Set<String> globalAttributes;

    private Grammar(Document document) {
        this.doctype = document.doctype();
        this.root = document.root().orElse(null);
        this.isMap = document.isMap();
        this.isDitaval = root != null && root.name().equals("val");
    }

    public static Grammar of(Document document) {
        return new Grammar(document);
    }

    /** The elements that may stand somewhere in an element, domain elements too, sorted. */
    public List<String> children(Element parent) {
        ElementType type = typeOf(parent);
        return type == null ? List.of() : children(type);
    }

    /** The elements that may come after so many of an element's child elements; where those are invalid, all its {@link #children}. */
    public List<String> childrenAfter(Element parent, int count) {
        ElementType type = typeOf(parent);
        if (type == null || type.models().isEmpty()) {
            return List.of();
        }
        ContentAutomaton model = type.models().get(0);
        if (model.isMixed() || model.isPartlyKnown()) {
            return children(type);
        }
        BitSet state = model.start();
        for (Element child : parent.elements().stream().limit(count).toList()) {
            state = model.next(state, namesOf(child, type));
        }
        return state.isEmpty() ? children(type) : withDomainElements(model.expected(state));
    }

    /** The attributes that an element may have, sorted. */
    public List<String> attributes(Element element) {
        ElementType type = typeOf(element);
        if (type == null) {
            return List.of();
        }
        Set<String> names = new TreeSet<>(type.attributes().keySet());
        if (names.contains("props")) {
            names.addAll(globalAttributes());
        }
        return List.copyOf(names);
    }

    /** The values that an attribute may have; none where any will do. */
    public List<String> values(Element element, String attribute) {
        ElementType type = typeOf(element);
        return type == null
                ? List.of()
                : type.attributes()
                        .getOrDefault(attribute, Doctype.Attribute.ANY)
                        .values();
    }

    List<String> children(ElementType type) {
        List<ContentAutomaton> models = type.models();
        return withDomainElements(
                models.stream().flatMap(model -> model.names().stream()).toList());
    }

    private List<String> withDomainElements(List<String> names) {
        Set<String> all = new TreeSet<>(names);
        all.remove(Doctype.UNKNOWN_CONTENT);
        all.remove("no-topic-nesting");
        for (String name : isDitaval ? Set.<String>of() : Vocabulary.names(isMap)) {
            DitaClass type = requireNonNull(Vocabulary.find(name, isMap)).type();
            if (type.isDomain() && StandardGrammar.has(name) && !Collections.disjoint(type.elementNames(), names)) {
                all.add(name);
            }
        }
        return List.copyOf(all);
    }

    boolean isMap() {
        return isMap;
    }

    boolean isDitaval() {
        return isDitaval;
    }

    Doctype doctype() {
        return doctype;
    }

    /** Null for an element that has neither a declaration nor a standard ancestor. */
    @Nullable
    ElementType typeOf(Element element) {
        if (isDitaval) {
            return StandardGrammar.find(StandardGrammar.DITAVAL + element.name());
        }
        if (!doctype.elements().containsKey(element.name()) && isStandard(element)) {
            return StandardGrammar.find(element.name());
        }
        return specialised.computeIfAbsent(element.name() + element.type(), key -> specialisedType(element));
    }

    /** Whether it has a standard name, and no class that says otherwise. */
    private boolean isStandard(Element element) {
        if (element.type().base().isEmpty()) {
            return element.name().equals("dita");
        }
        Vocabulary.Declaration standard = Vocabulary.find(element.name(), isMap);
        return standard != null
                && standard.type().toString().equals(element.type().toString())
                && StandardGrammar.has(element.name());
    }

    private @Nullable ElementType specialisedType(Element element) {
        ElementType ancestor =
                isStandard(element) ? StandardGrammar.find(element.name()) : nearestAncestor(element.type());
        Doctype.Declared declared = doctype.elements().get(element.name());
        if (declared == null) {
            return ancestor;
        }
        List<ContentAutomaton> models = new ArrayList<>();
        if (!declared.content().isEmpty()) {
            models.add(new ContentAutomaton(declared.content()));
        }
        boolean needsAncestor = models.isEmpty() || models.get(0).isPartlyKnown();
        Map<String, Doctype.Attribute> attributes = new HashMap<>();
        if (ancestor != null && needsAncestor) {
            models.addAll(ancestor.models());
        }
        if (ancestor != null && !declared.hasAllAttributes()) {
            ancestor.attributes()
                    .forEach((name, attribute) ->
                            attributes.put(name, new Doctype.Attribute(false, attribute.values())));
        }
        attributes.putAll(declared.attributes());
        attributes.keySet().removeIf(name -> name.equals("class") || name.startsWith("xmlns"));
        return ElementType.of(
                models, attributes, ancestor != null && needsAncestor ? ancestor.basis() : ElementType.Basis.OWN);
    }

    private @Nullable ElementType nearestAncestor(DitaClass type) {
        List<String> names = type.elementNames();
        for (int i = names.size() - 1; i >= 0; i--) {
            Vocabulary.Declaration standard =
                    Vocabulary.find(names.get(i), type.base().startsWith("map/"));
            ElementType found = StandardGrammar.find(names.get(i));
            if (standard != null && found != null && type.includes(standard.type())) {
                return found.generalised();
            }
        }
        return null;
    }

    /**
     * The names under which a content model may take a child. A domain element may stand wherever its ancestors may,
     * and so may any element whose place its own grammar, which is not at hand, would decide.
     */
    List<String> namesOf(Element child, ElementType parent) {
        List<String> ancestry = child.type().elementNames();
        boolean isDeclared =
                parent.basis() == ElementType.Basis.OWN && doctype.elements().containsKey(child.name());
        boolean standsAsAncestor =
                child.type().isDomain() || parent.isGeneralised() || (!isDeclared && !isStandard(child));
        // The document type shell says which topics nest.
        boolean isNestedByShell = child.is("topic/topic") && doctype.kind() != Doctype.Kind.STANDARD;
        if (!standsAsAncestor && !isNestedByShell) {
            return List.of(child.name());
        }
        List<String> names = new ArrayList<>(ancestry);
        names.add(child.name());
        if (isNestedByShell) {
            names.add("no-topic-nesting");
        }
        return names;
    }

    /** The user's specialisations of {@code props} and {@code base}, from the DTD or from the root's own declaration. */
    Set<String> globalAttributes() {
        if (globalAttributes == null) {
            Set<String> names = new TreeSet<>(doctype.globalAttributes().keySet());
            for (Element top : root == null
                    ? List.<Element>of()
                    : root.find(element -> element.has("domains") || element.has("specializations"))) {
                Matcher domain = ATTRIBUTE_DOMAIN.matcher(
                        top.attribute("domains", "") + " " + top.attribute("specializations", ""));
                while (domain.find()) {
                    names.addAll(Tokens.of(
                            domain.group(1) != null
                                    ? domain.group(1)
                                    : domain.group(2).replace('/', ' ')));
                }
            }
            globalAttributes = names;
        }
        return globalAttributes;
    }
}
