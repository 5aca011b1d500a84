package dev.inlay.report;

import dev.inlay.cache.CacheFiles;
import dev.inlay.config.Context;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.query.SavedQueries;
import dev.inlay.query.Table;
import dev.inlay.report.Listing.Cell;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.judge.ForkDrift;
import dev.inlay.source.Address;
import dev.inlay.source.PlainText;
import dev.inlay.source.Unit;
import dev.inlay.uses.NearDuplicates;
import dev.inlay.uses.Reuse;
import dev.inlay.uses.Verdict;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The report's tables. */
final class Listings {
    private static final int MEMBERS = 30;

    private final Directory directory;
    private final Reuse reuse;

    Listings(Directory directory) {
        this.directory = directory;
        this.reuse = directory.reuse();
    }

    private Cell unit(Unit unit) {
        return Cell.of(directory.title(unit), directory.page(unit), unit.toString());
    }

    private Cell source(Location location, Unit topic) {
        return Cell.of(
                location.file() + (location.line() > 0 ? ":" + location.line() : ""),
                directory.source(location, topic),
                "");
    }

    Listing contexts(Overlap overlap) {
        Listing listing =
                new Listing("contexts", "Contexts", "", List.of("Context", "Owner", "Pages", "Words", "State"));
        for (Context context : reuse.contexts()) {
            Optional<Publication> own = reuse.set().publications().stream()
                    .filter(publication -> publication.context().equals(context))
                    .findFirst();
            String home = own.isEmpty() ? "" : "../" + Address.encode(context.name()) + "/index.html";
            listing.add(
                    Cell.of(context.name(), home, (context.map() + " " + String.join(" ", context.filters())).strip()),
                    Cell.of(Objects.toString(context.owner(), "")),
                    Cell.of(own.<Object>map(Publication::pageCount).orElse("")),
                    Cell.of(overlap.words(context.name()) == 0 ? "" : overlap.words(context.name())),
                    Cell.of(state(context, own.isEmpty())));
        }
        return listing;
    }

    private static String state(Context context, boolean foreign) {
        StringJoiner state = new StringJoiner(", ");
        if (context.frozen()) {
            state.add("frozen");
        }
        if (context.rev() != null) {
            state.add("pinned to " + context.rev());
        }
        if (context.isPrivate()) {
            state.add("private");
        }
        if (foreign) {
            state.add("in another repo");
        }
        return state.toString();
    }

    Listing topics() {
        Listing listing = new Listing(
                "topics",
                "Topics",
                "Every topic of the doc repo.",
                List.of("Topic", "Verdict", "Uses", "Contexts", "Owners"));
        for (UnitFacts topic : directory.catalogue().topics()) {
            listing.add(
                    unit(topic.unit()),
                    Cell.of(Verdict.of(topic.count()).id()),
                    Cell.of(topic.count()),
                    Cell.of(topic.contexts()),
                    Cell.of(topic.owners()));
        }
        return listing;
    }

    Listing reused() {
        Listing listing = new Listing(
                "reused",
                "Most shared",
                "The units that an edit would carry furthest.",
                List.of("Unit", "Type", "Uses", "Contexts", "Owners"));
        directory.catalogue().units().stream()
                .filter(facts -> facts.hasPage() && facts.count() > 1)
                .sorted(Comparator.comparingInt(facts -> -facts.count()))
                .forEach(facts -> {
                    Cell name = unit(facts.unit());
                    if (listing.wantsTeasers()) {
                        listing.tease(name, String.format(Locale.ROOT, "%,d uses", facts.count()));
                    }
                    listing.add(
                            name,
                            Cell.of(facts.type().id()),
                            Cell.of(facts.count()),
                            Cell.of(facts.contexts()),
                            Cell.of(facts.owners()));
                });
        return listing;
    }

    Listing unused() {
        Listing listing = new Listing(
                "unused",
                "Unused",
                "Topics, elements, keys, maps and images that reach no reader in any context.",
                List.of("Unit", "Type", "Source"));
        directory.catalogue().units().stream()
                .filter(UnitFacts::unused)
                .sorted(Comparator.comparing(UnitFacts::type))
                .forEach(facts -> {
                    Cell name = unit(facts.unit());
                    listing.tease(name, facts.type().id());
                    listing.add(name, Cell.of(facts.type().id()), source(facts.location(), facts.topic()));
                });
        return listing;
    }

    Listing forks() {
        Listing listing = new Listing(
                "forks",
                "Forks",
                "Copies made for some contexts. Drift is the share of words that differ from the origin.",
                List.of("Fork", "Origin", "For", "Drift", "State"));
        Set<String> shown = reuse.contexts().stream().map(Context::name).collect(Collectors.toSet());
        List<ForkDrift.Standing> forks = ForkDrift.of(reuse.repo()).stream()
                .sorted(Comparator.comparing(ForkDrift.Standing::behind)
                        .thenComparing(ForkDrift.Standing::drift)
                        .reversed())
                .toList();
        for (ForkDrift.Standing fork : forks) {
            if (!reuse.conceals()
                    || (shown.containsAll(fork.contexts())
                            && reuse.item(fork.origin()).isPresent())) {
                String drift = Math.round(fork.drift() * 100) + "%";
                listing.tease(
                        unit(fork.fork()), fork.behind() ? "fork, behind its origin" : "fork, " + drift + " differs");
                listing.add(
                        unit(fork.fork()),
                        unit(fork.origin()),
                        Cell.of(String.join(", ", fork.contexts())),
                        Cell.of(drift),
                        Cell.of(state(fork)));
            }
        }
        return listing;
    }

    private static String state(ForkDrift.Standing fork) {
        if (fork.converged()) {
            return "equal again: inlay merge";
        }
        return fork.behind() ? "behind: inlay sync" : "up to date";
    }

    /** Each block of the sources counts once, and without what it has by reference already. */
    Listing duplicates(List<PublishedBlock> published, CacheFiles cache) {
        Listing listing = new Listing(
                "duplicates",
                "Near-duplicate text",
                "Passages of " + NearDuplicates.FEWEST_WORDS
                        + " words or more that are written out more than once. 'inlay extract' turns copies into references.",
                List.of("Text", "Copies", "Words", "Likeness", "Where"));
        Set<Location> seen = new HashSet<>();
        List<PublishedBlock> written = published.stream()
                .filter(block -> block.ownWords() >= 0 && seen.add(block.location()))
                .toList();
        List<List<NearDuplicates.Match<PublishedBlock>>> groups = RepeatedText.groups(written, cache);
        groups.stream()
                .sorted(Comparator.comparingInt(
                        group -> -(group.size() - 1) * group.get(0).item().ownWords()))
                .forEach(group -> addCopies(group, listing));
        // Copies that differ in a word or two were likely the same once. Those that differ more were likely never meant
        // to be.
        groups.stream()
                .filter(group -> likeness(group) < 100)
                .sorted(Comparator.comparingInt(group -> -likeness(group)))
                .takeWhile(group -> listing.wantsTeasers())
                .forEach(group -> teaseCopies(group, listing));
        return listing;
    }

    private static int likeness(List<NearDuplicates.Match<PublishedBlock>> group) {
        double least = 1;
        for (NearDuplicates.Match<PublishedBlock> match : group) {
            least = Math.min(least, match.similarity());
        }
        return (int) (100 * least);
    }

    private void teaseCopies(List<NearDuplicates.Match<PublishedBlock>> group, Listing listing) {
        PublishedBlock first = group.get(0).item();
        String page = directory.page(first.unitOfTopic());
        String href = page.isEmpty() ? "" : page + "#L" + first.location().line();
        listing.tease(Cell.of(first.start(), href, ""), group.size() + " copies, " + likeness(group) + "% alike");
    }

    private void addCopies(List<NearDuplicates.Match<PublishedBlock>> group, Listing listing) {
        PublishedBlock first = group.get(0).item();
        String text = first.start();
        List<Cell> places = group.stream()
                .limit(MEMBERS)
                .map(match -> source(match.item().location(), match.item().unitOfTopic()))
                .toList();
        listing.add(
                Cell.of(text),
                Cell.of(group.size()),
                Cell.of(first.ownWords()),
                Cell.of(likeness(group) + "%"),
                Cell.ofLinks(places));
    }

    /** A message may quote source text, so none is shown where private contexts are left out but have a part in it. */
    Listing findings(List<Message> messages) {
        Listing listing = new Listing(
                "findings",
                "Findings",
                "What the build and the fork rules have to say.",
                List.of("Message", "Severity", "Rule", "Source"));
        Set<String> shown = reuse.contexts().stream().map(Context::name).collect(Collectors.toSet());
        messages.stream()
                .filter(message -> message.severity().compareTo(Severity.WARNING) >= 0)
                .filter(message ->
                        !reuse.conceals() || (!message.contexts().isEmpty() && shown.containsAll(message.contexts())))
                .sorted(Comparator.comparing(Message::severity).reversed())
                .forEach(message -> listing.add(
                        Cell.of(PlainText.brief(message.text(), 1_000), "", PlainText.brief(message.remedy(), 1_000)),
                        Cell.of(message.severity().id()),
                        Cell.of(message.rule().id()),
                        source(message.location(), Unit.ofFile(""))));
        return listing;
    }

    Listing query(SavedQueries.Answer answer) {
        Table table = answer.table();
        Listing listing = new Listing("queries/" + answer.name(), answer.title(), answer.select(), table.columns());
        table.rows()
                .forEach(row -> listing.add(IntStream.range(0, row.size())
                        .mapToObj(i -> Cell.of(
                                PlainText.brief(row.get(i), 1_000),
                                i == 0 ? directory.page(Unit.parse(row.get(0))) : "",
                                ""))
                        .toList()));
        return listing;
    }
}
