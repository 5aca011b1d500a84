package dev.inlay.resolve;

import dev.inlay.cache.RecordedSources;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.QuickHash;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Hashes of a publication, for the keys of what is made from it. They resolve nothing that an earlier build has summed up. */
public final class PublicationDigest {
    private PublicationDigest() {}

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
