package dev.inlay.resolve.filter;

import dev.inlay.source.Address;
import dev.inlay.source.Attributes;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.ConditionalAttributes.Condition;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import dev.inlay.validate.Filtering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is excluded, flagged or passed through at a place in the map: the context's DITAVALs, then those of each enclosing branch. */
public final class Filter implements Filtering {
    private final @Nullable Filter outer;
    private final String name;
    private final Ditaval rules;
    private final SubjectScheme scheme;
    private final Map<String, Map<String, Boolean>> verdicts = new ConcurrentHashMap<>();
    private final Map<Condition, Optional<Ditaval.Prop>> props = new ConcurrentHashMap<>();
    private final Map<String, Filter> inner = new HashMap<>();

    Filter(Ditaval rules, SubjectScheme scheme) {
        this(null, "", rules, scheme);
    }

    private Filter(@Nullable Filter outer, String name, Ditaval rules, SubjectScheme scheme) {
        this.outer = outer;
        this.name = name;
        this.rules = rules;
        this.scheme = scheme;
    }

    /** This filter and a branch's DITAVAL; the same object for the same file. */
    Filter and(String file, Supplier<Ditaval> more) {
        String stem = Address.stem(file).substring(Address.folder(file).length());
        return inner.computeIfAbsent(file, key -> new Filter(this, name + "-" + stem, more.get(), scheme));
    }

    /** The names of the branch filters, each after a hyphen. */
    public String suffix() {
        return name;
    }

    @Override
    public Optional<Filtering> outer() {
        return Optional.ofNullable(outer);
    }

    /** The context's own filter, without those of the branches. */
    public Filter ofContext() {
        return outer == null ? this : outer.ofContext();
    }

    @Override
    public List<Document> ditavals() {
        return rules.files();
    }

    @Override
    public boolean keeps(Element element, Document document) {
        return !excludes(element) && !excludesAround(element, document);
    }

    @Override
    public boolean hasSchemeFor(String attribute) {
        return scheme.lists(attribute);
    }

    public SubjectScheme scheme() {
        return scheme;
    }

    public boolean excludes(Element element) {
        Attributes attributes = element.attributes();
        if (attributes.areInert()) {
            return false;
        }
        for (int i = 0; i < attributes.size(); i++) {
            if (isCondition(attributes.name(i), element) && excludes(attributes.name(i), attributes.value(i))) {
                return true;
            }
        }
        return outer != null && outer.excludes(element);
    }

    /** Whether an ancestor of a source element is excluded. */
    public boolean excludesAround(Element element, Document document) {
        Element parent = document.parent(element).orElse(null);
        return parent != null && (excludes(parent) || excludesAround(parent, document));
    }

    /** An attribute excludes when every value of one of its groups does (DITA 1.3, 2.4.3). */
    private boolean excludes(String attribute, String value) {
        return verdicts.computeIfAbsent(attribute, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(value, key -> {
                    Map<String, Boolean> groups = new HashMap<>();
                    for (Condition condition : Condition.parse(attribute, value)) {
                        groups.merge(condition.group(), has(condition, "exclude"), Boolean::logicalAnd);
                    }
                    return groups.containsValue(true);
                });
    }

    private Optional<Ditaval.Prop> prop(Condition condition) {
        return props.computeIfAbsent(condition, key -> rules.prop(key, scheme));
    }

    private boolean has(Condition condition, String action) {
        return prop(condition).filter(prop -> prop.action().equals(action)).isPresent();
    }

    /** An attribute that a DITAVAL names counts as a specialisation of props, unless the standard gives it another meaning. */
    private boolean isCondition(String attribute, Element element) {
        if (ConditionalAttributes.STANDARD.contains(attribute) || rules.names(attribute)) {
            return !Attributes.INERT.contains(attribute) && element.namespace().isEmpty();
        }
        return rules.names("")
                && !Attributes.INERT.contains(attribute)
                && element.origin().ownConditions().contains(attribute);
    }

    public List<Flag> flags(Element element) {
        List<Flag> outside = outer == null ? List.of() : outer.flags(element);
        if (!rules.takes("flag")) {
            return outside;
        }
        List<Condition> conditions = conditions(element);
        if (conditions.isEmpty() && !element.has("rev")) {
            return outside;
        }
        List<Flag> own = Stream.concat(
                        conditions.stream().map(this::prop),
                        Tokens.of(element.attribute("rev")).stream().map(rules::revision))
                .flatMap(Optional::stream)
                .filter(prop -> prop.action().equals("flag"))
                .map(Ditaval.Prop::flag)
                .toList();
        return own.isEmpty()
                ? outside
                : Stream.concat(outside.stream(), rules.reconcile(own).stream())
                        .distinct()
                        .toList();
    }

    public Map<String, String> passthrough(Element element) {
        Map<String, String> kept = new TreeMap<>(outer == null ? Map.of() : outer.passthrough(element));
        for (Condition condition : rules.takes("passthrough") ? conditions(element) : List.<Condition>of()) {
            if (has(condition, "passthrough")) {
                kept.merge(condition.attribute(), condition.value(), (first, next) -> first + " " + next);
            }
        }
        return kept;
    }

    private List<Condition> conditions(Element element) {
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; i < element.attributes().size(); i++) {
            if (isCondition(element.attributes().name(i), element)) {
                conditions.addAll(Condition.parse(
                        element.attributes().name(i), element.attributes().value(i)));
            }
        }
        return conditions;
    }
}
