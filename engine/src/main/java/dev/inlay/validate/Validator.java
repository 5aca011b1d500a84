package dev.inlay.validate;

import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Document;
import dev.inlay.source.Document.Synopsis;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Validates the sources of a doc repo, with no need of the standard DTDs. For one thread. */
public final class Validator {
    private final RepoConditions repo;

    /** @param documents the doc repo, whose DITAVALs tell which attributes are conditions of the user's own */
    public Validator(Documents documents) {
        this.repo = new RepoConditions(documents);
    }

    /** What is wrong with a topic, map or DITAVAL in any context. Other files have no slips. */
    public List<Slip> check(Document document) {
        CheckedDocument checked = CheckedDocument.of(document);
        if (checked.slips().isEmpty()) {
            return List.of();
        }
        return checked.slips().stream()
                .filter(slip -> !isOwnCondition(slip))
                .sorted(Comparator.comparing(slip -> slip.message().location()))
                .toList();
    }

    /** What a later run can take in place of a topic file, if that has nothing to report in any context. */
    public static Optional<Synopsis> synopsis(Document document) {
        if (!document.hasTopics()
                || document.isMap()
                || document.pushes()
                || !document.messages().isEmpty()) {
            return Optional.empty();
        }
        CheckedDocument checked = CheckedDocument.of(document);
        List<Unit> topics = document.topics().stream()
                .flatMap(topic -> Stream.ofNullable(topic.origin().unit()))
                .toList();
        if (!checked.slips().isEmpty()
                || !checked.sameIds().isEmpty()
                || topics.size() < document.topics().size()) {
            return Optional.empty();
        }
        List<String> conditions = new ArrayList<>();
        checked.conditions().forEach(each -> Collections.addAll(conditions, each.attribute(), each.value()));
        return Optional.of(new Synopsis(topics, conditions, checked.ownAttributes()));
    }

    /** An attribute that a DITAVAL names is a condition, declared or not. */
    private boolean isOwnCondition(Slip slip) {
        String name = slip.unknownAttribute();
        return !name.isEmpty() && !ConditionalAttributes.STANDARD.contains(name) && repo.filters(name);
    }

    /**
     * What is wrong with the sources of one context, its filters taken into account.
     *
     * @param published the documents whose content goes through each filter
     * @param others those that the context only parses
     */
    public List<Slip> check(Map<? extends Filtering, Set<Document>> published, Set<Document> others) {
        Set<Document> all = new HashSet<>(others);
        Map<Filtering, Set<Document>> within = new HashMap<>();
        published.forEach((filter, documents) -> {
            all.addAll(documents);
            for (Optional<Filtering> at = Optional.of(filter);
                    at.isPresent();
                    at = at.get().outer()) {
                all.addAll(at.get().ditavals());
                within.computeIfAbsent(at.get(), key -> new HashSet<>()).addAll(documents);
            }
        });
        List.copyOf(all).parallelStream().forEach(CheckedDocument::of);
        List<Slip> slips = new ArrayList<>();
        all.forEach(document -> slips.addAll(check(document)));
        published.forEach((filter, documents) -> documents.forEach(document -> checkIds(document, filter, slips)));
        within.forEach((filter, documents) -> ConditionCheck.check(filter, documents, repo, slips));
        return slips;
    }

    /** Writers give variants under different conditions one id, which is right as long as a filter keeps only one. */
    private static void checkIds(Document document, Filtering filter, List<Slip> slips) {
        for (List<Element> group : CheckedDocument.of(document).sameIds()) {
            List<Element> kept = group.stream()
                    .filter(element ->
                            element.has("id") && !element.has("conaction") && filter.keeps(element, document))
                    .toList();
            String where = document.isMap() ? "map" : "topic";
            for (Element element : kept.subList(Math.min(1, kept.size()), kept.size())) {
                boolean isTopic = element.is("topic/topic");
                if (isTopic || !isInRepeatedTopic(element, kept.get(0), document)) {
                    slips.add(Slip.of(
                            ValidateRule.DUPLICATE_ID,
                            element,
                            "the id " + Phrasing.quoted(element.attribute("id", "")) + " is used twice in this "
                                    + (isTopic ? "file" : where),
                            "References reach only the first, on line "
                                    + kept.get(0).origin().line() + ". " + ValidateRule.DUPLICATE_ID.remedy()));
                }
            }
        }
    }

    /** Two topics with one id give their elements one address too, which is no further slip. */
    private static boolean isInRepeatedTopic(Element one, Element other, Document document) {
        return !topicAround(one, document).equals(topicAround(other, document));
    }

    private static Optional<Element> topicAround(Element element, Document document) {
        return document.parent(element)
                .flatMap(parent -> parent.is("topic/topic") ? Optional.of(parent) : topicAround(parent, document));
    }
}
