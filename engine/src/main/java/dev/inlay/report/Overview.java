package dev.inlay.report;

import dev.inlay.cache.CacheFiles;
import dev.inlay.message.Message;
import dev.inlay.publish.tree.Tag;
import dev.inlay.query.SavedQueries;
import dev.inlay.rules.Change;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The pages that speak of the whole doc repo: the overview, which leads with a reviewer's questions, and its tables. */
final class Overview {
    private static final int TEASERS = 6;

    private Overview() {}

    /** The data of each page, by its path. */
    static Map<String, Tag> pages(
            Directory directory,
            List<PublishedBlock> published,
            List<Message> messages,
            List<Change> pending,
            CacheFiles cache) {
        Reuse reuse = directory.reuse();
        Overlap overlap = new Overlap(
                reuse.current().stream()
                        .map(publication -> publication.context().name())
                        .toList(),
                published);
        Listings listings = new Listings(directory);
        Listing reused = listings.reused();
        Listing changed = Changes.listing(directory, pending);
        Listing forks = listings.forks();
        Listing duplicates = listings.duplicates(published, cache);
        Listing unused = listings.unused();
        Listing topics = listings.topics();
        List<Listing> tables = new ArrayList<>(List.of(listings.findings(messages), listings.contexts(overlap)));
        new SavedQueries(reuse).answers().forEach(answer -> tables.add(listings.query(answer)));

        Tag overview = new Tag("overview")
                .set("title", "Overview")
                .set("topics", topics.size())
                .set("conceals", reuse.conceals())
                .add(question("reused", reused))
                .add(question("changed", changed))
                .add(question("drifted", forks, duplicates))
                .add(question("unused", unused))
                .add(overlap.datum());
        tables.forEach(table -> overview.add(table.preview()));
        Map<String, Tag> pages = new LinkedHashMap<>(Map.of("index.html", overview));
        Stream.concat(tables.stream(), Stream.of(reused, changed, forks, duplicates, unused, topics))
                .forEach(listing -> pages.putAll(listing.pages()));
        return pages;
    }

    private static Tag question(String name, Listing... answers) {
        Tag question = new Tag("question").set("name", name);
        Stream.of(answers)
                .flatMap(listing -> listing.teasers().stream())
                .limit(TEASERS)
                .forEach(question::add);
        Stream.of(answers).forEach(listing -> question.add(listing.link()));
        return question;
    }
}
