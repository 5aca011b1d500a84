package dev.inlay.publish;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.structure.Imprint;
import dev.inlay.resolve.Derived;
import dev.inlay.resolve.Publication;
import dev.inlay.source.QuickHash;
import java.util.List;
import java.util.function.Supplier;

/** What the first page of a site says of one context. */
record Blurb(String title, String summary, String language) {
    /** @param surroundings all that the edition depends on but its publication */
    static Blurb of(Publication publication, String surroundings, Supplier<Edition> edition) {
        Derived<Blurb> kind = new Derived<>("blurb", QuickHash.of(surroundings), Blurb::write, Blurb::read);
        return publication.derived(kind, () -> of(edition.get()));
    }

    private static Blurb of(Edition edition) {
        Imprint imprint = new Imprint(edition);
        String summary = imprint.summary().isEmpty() ? String.join(" · ", imprint.subtitles()) : imprint.summary();
        return new Blurb(edition.title(), summary, edition.language());
    }

    private void write(CacheWriter out) {
        List.of(title, summary, language).forEach(out::text);
    }

    private static Blurb read(CacheReader in) {
        return new Blurb(in.text(), in.text(), in.text());
    }
}
