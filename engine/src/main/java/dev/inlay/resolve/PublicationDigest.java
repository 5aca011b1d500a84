package dev.inlay.resolve;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.RecordedSources;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.QuickHash;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Hashes of a publication, for the keys of what is made from it. They resolve nothing that an earlier build has summed up. */
public final class PublicationDigest {
    private static final Derived<Long> OF_ALL =
            new Derived<>("digest", (digest, out) -> out.number(digest), CacheReader::number);
    private static final Derived<Map<String, Long>> OF_PAGES =
            new Derived<>("digests", PublicationDigest::write, PublicationDigest::read);

    private PublicationDigest() {}

    /** Of the page at a path; 0 if there is none. */
    public static long ofPage(Publication publication, String path) {
        return publication
                .derived(
                        OF_PAGES,
                        () -> publication.pages().stream()
                                .collect(Collectors.toMap(Page::path, Page::digest, (first, last) -> last)))
                .getOrDefault(path, 0L);
    }

    private static void write(Map<String, Long> pages, CacheWriter out) {
        out.list(pages.entrySet(), page -> {
            out.text(page.getKey());
            out.number(page.getValue());
        });
    }

    private static Map<String, Long> read(CacheReader in) {
        Map<String, Long> pages = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            pages.put(in.text(), in.number());
        }
        return pages;
    }

    /** Of its maps and filters. */
    public static long ofMaps(Publication publication) {
        Documents documents = publication.documents();
        Set<String> files = new TreeSet<>(publication.layout().reads().tree());
        // Which DTDs have been met depends on the other contexts. What they do to a filter shows in its tree.
        files.removeAll(documents.grammarFiles());
        long digest = publication.map().digest();
        for (String file : files) {
            Optional<Element> parsed =
                    documents.isReadByExtension(file) ? documents.get(file).root() : Optional.empty();
            digest = QuickHash.add(digest + parsed.map(Element::digest).orElse(0L), file);
            digest = QuickHash.add(digest, RecordedSources.fingerprint(publication.sources(), file));
        }
        return digest;
    }

    /** Of those, all its pages, and the files that they show or link to. */
    public static long ofAll(Publication publication) {
        return publication.derived(OF_ALL, () -> sumUp(publication));
    }

    private static long sumUp(Publication publication) {
        long digest = ofMaps(publication);
        for (Page page : publication.pages()) {
            digest = QuickHash.add(digest, page.digest());
        }
        for (Map.Entry<String, String> asset : publication.assets().entrySet()) {
            digest = QuickHash.add(
                    digest,
                    List.of(
                            asset.getKey(),
                            asset.getValue(),
                            RecordedSources.fingerprint(publication.sources(), asset.getValue())));
        }
        return digest;
    }
}
