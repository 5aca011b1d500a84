package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.resolve.RelatedLink;
import dev.inlay.resolve.Target;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The links at the end of a topic: its children, then those of its own and of relationship tables, grouped by type. */
final class LinkGroups {
    private static final List<String> GROUPS =
            List.of("children", "prereq", "related-concepts", "related-tasks", "related-reference", "related");
    private static final Set<String> NAVIGATION = Set.of("parent", "ancestor", "previous", "next");

    private final PageContent content;
    private final Map<String, Tag> groups = new HashMap<>();
    private final Map<String, Tag> labelled = new LinkedHashMap<>();
    private final List<Tag> lists = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();

    private LinkGroups(PageContent content) {
        this.content = content;
    }

    static void add(PageContent content, Element topic, Tag out) {
        LinkGroups links = new LinkGroups(content);
        topic.elements("topic/related-links").forEach(own -> links.pool(own, own));
        for (RelatedLink link : content.edition().publication().related(topic)) {
            // The trail and the page turners give the other roles, and in a book the children follow at once.
            switch (link.role()) {
                case CHILD -> {
                    if (!content.edition().isPrint()) {
                        links.fromMap(link, true);
                    }
                }
                case SIBLING, FRIEND -> links.fromMap(link, false);
                default -> {}
            }
        }
        GROUPS.stream().map(links.groups::get).filter(Objects::nonNull).forEach(out::add);
        links.labelled.values().forEach(out::add);
        links.lists.forEach(out::add);
    }

    private void fromMap(RelatedLink link, boolean child) {
        Element topicref = link.topicref();
        Target target = link.target();
        Optional<Element> meta = topicref.first("map/topicmeta");
        Optional<Element> text = AlternativeTitles.of(topicref, "linking");
        Tag xref =
                new Tag("xref").add(text.map(content::quote).orElseGet(() -> target == null ? navtitle(topicref) : ""));
        Tag item = new Tag("link")
                .add(
                        target == null
                                ? LinkElements.to(content, topicref, xref)
                                : LinkElements.to(content, target, xref));
        if (child) {
            String summary = meta.flatMap(found -> found.first("map/shortdesc"))
                    .map(content::quote)
                    .orElse(target == null ? "" : content.edition().summary(target.topic()));
            describe(item, summary);
            xref.unset("title");
        }
        if (xref.has("href") && link.label() != null) {
            addUnder(content.quote(link.label()), item, xref);
        } else if (xref.has("href") && !(child && xref.get("href").startsWith("#"))) {
            addToGroup(child ? "children" : group(topicref, target), item, xref);
        }
    }

    private String navtitle(Element topicref) {
        return topicref.first("map/topicmeta")
                .flatMap(meta -> meta.first("topic/navtitle"))
                .map(content::quote)
                .orElse(topicref.attribute("navtitle", ""));
    }

    private void pool(Element pool, Element inherited) {
        for (Element child : content.parts(pool)) {
            Element link = inherit(child, inherited);
            if (child.is("topic/linklist")) {
                lists.add(list(link));
            } else if (child.is("topic/linkpool")) {
                pool(child, link);
            } else if (child.is("topic/link")) {
                Tag item = item(link);
                addToGroup(groupByRole(link), item, item.first("xref").orElse(item));
            } else {
                Tag stray = new Tag("div");
                content.add(child, stray);
                if (!stray.children().isEmpty()) {
                    lists.add(stray);
                }
            }
        }
    }

    private String groupByRole(Element link) {
        String role = link.attribute("role", "");
        if (role.equals("child")) {
            return "children";
        }
        return NAVIGATION.contains(role)
                ? "related"
                : group(link, LinkElements.target(content, link).orElse(null));
    }

    /** A list keeps the order and the title that its writer gave it. */
    private Tag list(Element list) {
        return content.part("links", list, tag -> {
            tag.add(list.first("topic/title")
                    .map(title -> content.fill(content.open("heading", title), title))
                    .orElse(new Tag("heading").add(content.words().get("related"))));
            Optional<Element> first = list.first("topic/title");
            for (Element child : content.parts(list)) {
                if (child.is("topic/link")) {
                    tag.add(item(inherit(child, list)));
                } else if (child.is("topic/linklist")) {
                    tag.child("link").add(list(inherit(child, list)));
                } else if (child.is("topic/desc") || child.is("topic/linkinfo")) {
                    tag.add(content.fill(content.open("div", child), child));
                } else if (!first.equals(Optional.of(child))) {
                    content.add(child, tag.child("div"));
                }
            }
        });
    }

    /** A link that stands outside any list of links. */
    static Tag stray(PageContent content, Element link) {
        return new Tag("links").add(new LinkGroups(content).item(link));
    }

    private Tag item(Element link) {
        Tag item = new Tag("link");
        content.add(link, item);
        link.elements("topic/desc")
                .forEach(description -> item.add(content.fill(content.open("desc", description), description)));
        link.first("topic/linktext")
                .ifPresent(text -> LooseContent.parts(link).stream()
                        .filter(part -> !part.equals(text) && !part.is("topic/desc"))
                        .forEach(stray -> content.add(stray, item.add(" "))));
        return item;
    }

    private static void describe(Tag item, String summary) {
        if (!summary.isEmpty()) {
            item.child("desc").add(summary);
        }
    }

    private void addUnder(String label, Tag item, Tag xref) {
        if (isNew(item, xref)) {
            labelled.computeIfAbsent(
                            label,
                            text -> new Tag("links")
                                    .set("class", "related-links")
                                    .add(new Tag("heading").add(text)))
                    .add(item);
        }
    }

    private boolean isNew(Tag item, Tag xref) {
        return seen.add(xref.get("href") + " " + TagText.line(item));
    }

    private void addToGroup(String group, Tag item, Tag xref) {
        if (isNew(item, xref)) {
            groups.computeIfAbsent(group, name -> {
                        Tag tag = new Tag("links").set("class", name.equals("children") ? name : "related-links");
                        return name.equals("children")
                                ? tag
                                : tag.add(new Tag("heading").add(content.words().get(name)));
                    })
                    .add(item);
        }
    }

    private static Element inherit(Element link, Element from) {
        Element result = link;
        for (String name : List.of("role", "type")) {
            result = result.has(name) ? result : result.with(name, from.attribute(name));
        }
        return result;
    }

    private static String group(Element link, @Nullable Target target) {
        if (link.attribute("importance", "").equals("required")) {
            return "prereq";
        }
        Element topic = target == null ? link : target.topic();
        if (topic.is("task/task")) {
            return "related-tasks";
        }
        if (topic.is("concept/concept")) {
            return "related-concepts";
        }
        return topic.is("reference/reference") ? "related-reference" : "related";
    }
}
