package dev.inlay.publish.html;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.IndexTerms;
import dev.inlay.publish.prepare.IndexTerms.Mention;
import dev.inlay.publish.search.IndexedPage;
import dev.inlay.publish.search.Lexicon;
import dev.inlay.publish.search.PageTerms;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Finds the search terms of pages, once for a page that several contexts publish alike. Safe for many threads. */
public final class SiteSearch {
    /** What the terms take in memory for each character of text, with the text itself. */
    private static final int BYTES_PER_CHARACTER = 3;

    private record Input(String language, List<PageTerms.Part> parts) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Input input && language.equals(input.language) && parts.equals(input.parts);
        }

        /** Without reading the whole text. */
        @Override
        public int hashCode() {
            int hash = parts.isEmpty() ? 0 : parts.get(0).headings().hashCode();
            for (PageTerms.Part part : parts) {
                hash = 31 * hash + part.text().length();
            }
            return hash;
        }
    }

    private final Map<String, Lexicon> lexicons = new ConcurrentHashMap<>();
    private final Map<Input, IndexedPage.Summary> known = new ConcurrentHashMap<>();
    private final AtomicLong room = new AtomicLong(Runtime.getRuntime().maxMemory() / 16);

    /** For a value of {@code xml:lang}. */
    Lexicon lexicon(String language) {
        return lexicons.computeIfAbsent(Labels.locale(language).getLanguage(), Lexicon::new);
    }

    /** @param fromMap the index terms that the map gives the page */
    IndexedPage.Summary terms(Edition edition, PreparedPage prepared, List<Mention> fromMap) {
        Element topic = Addresses.opening(prepared.page().root());
        boolean hidden = edition.referenceTo(topic)
                .filter(topicref -> topicref.attribute("search", "").equals("no"))
                .isPresent();
        if (hidden) {
            return IndexedPage.Summary.of(PageTerms.NONE);
        }
        Input input = new Input(
                Edition.language(prepared.page(), edition.language()), parts(edition, prepared, topic, fromMap));
        IndexedPage.Summary terms = known.get(input);
        if (terms == null) {
            terms = IndexedPage.Summary.of(PageTerms.of(input.parts(), lexicon(input.language())));
            long size = input.parts().stream()
                    .mapToLong(part -> part.text().length())
                    .sum();
            if (edition.site().together() && room.addAndGet(-BYTES_PER_CHARACTER * size) > 0) {
                known.put(input, terms);
            }
        }
        return terms;
    }

    private static List<PageTerms.Part> parts(
            Edition edition, PreparedPage prepared, Element topic, List<Mention> fromMap) {
        Map<String, List<List<String>>> byAnchor = new HashMap<>();
        prepared.passages().forEach(passage -> byAnchor.put(passage.anchor(), new ArrayList<>()));
        List<List<String>> opening = byAnchor.computeIfAbsent("", anchor -> new ArrayList<>());
        topic.first("topic/prolog").ifPresent(prolog -> opening.addAll(keywords(edition, prolog)));
        edition.referenceTo(topic)
                .flatMap(topicref -> topicref.first("map/topicmeta"))
                .ifPresent(meta -> opening.addAll(keywords(edition, meta)));
        HtmlSite.searchTitle(edition, topic).ifPresent(title -> opening.add(List.of(title)));
        for (List<Mention> mentions : List.of(prepared.mentions(), fromMap)) {
            for (Mention mention : mentions) {
                String anchor = mention.address().substring(mention.address().indexOf('#') + 1);
                if (!mention.path().isEmpty()) {
                    byAnchor.getOrDefault(anchor, opening)
                            .add(mention.path().stream()
                                    .map(IndexTerms.Word::text)
                                    .toList());
                }
            }
        }
        return prepared.passages().stream()
                .map(passage -> new PageTerms.Part(
                        passage.anchor(),
                        passage.headings(),
                        passage.text(),
                        byAnchor.getOrDefault(passage.anchor(), List.of())))
                .toList();
    }

    private static List<List<String>> keywords(Edition edition, Element metadata) {
        return metadata.find(element -> element.is("topic/keywords")).stream()
                .flatMap(all -> all.elements("topic/keyword").stream())
                .map(keyword -> List.of(edition.text(keyword)))
                .toList();
    }
}
