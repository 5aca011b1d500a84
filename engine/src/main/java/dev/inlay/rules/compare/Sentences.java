package dev.inlay.rules.compare;

import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The sentences that one topic shows in one context. They are matched by their words, whatever the case, marks or markup. */
public final class Sentences {
    /** A shorter run of words turns up by chance inside other sentences. */
    private static final int SHORTEST_RUN = 4;

    private final List<String> sentences = new ArrayList<>();
    private final List<List<String>> words = new ArrayList<>();

    private Sentences() {}

    /** For each of some source files that a context publishes. */
    public static Map<String, Sentences> of(Publication publication, Set<String> topics) {
        Map<String, Sentences> found = new TreeMap<>();
        for (Page page : publication.pages()) {
            collect(page.root(), page.source(), topics, found);
        }
        return found;
    }

    private static void collect(Element topic, String file, Set<String> topics, Map<String, Sentences> found) {
        List<Element> nested = topic.elements("topic/topic");
        if (topics.contains(file)) {
            Sentences all = found.computeIfAbsent(file, key -> new Sentences());
            all.sentences.addAll(Wording.sentences(Reading.of(topic, new Shown())));
        }
        nested.forEach(inner -> collect(
                inner,
                inner.references().isEmpty() && topic.references().isEmpty()
                        ? inner.origin().file()
                        : file,
                topics,
                found));
    }

    private static final class Shown implements Reading.View {
        @Override
        public SortedMap<String, String> attributes(Element element) {
            return new TreeMap<>();
        }

        @Override
        public boolean shows(Element parent, Element child) {
            return !child.is("topic/topic")
                    && !child.is("topic/prolog")
                    && !child.is("topic/indexterm")
                    && !child.is("topic/draft-comment")
                    && !Publication.isLinkText(child);
        }
    }

    public List<String> all() {
        return sentences;
    }

    /** How often a sentence stands there, alone or inside a longer one. */
    public int count(String sentence) {
        if (words.isEmpty()) {
            sentences.forEach(one -> words.add(Wording.words(one)));
        }
        List<String> wanted = Wording.words(sentence);
        return (int) words.stream()
                .filter(have -> wanted.size() < SHORTEST_RUN
                        ? have.equals(wanted)
                        : Collections.indexOfSubList(have, wanted) >= 0)
                .count();
    }
}
