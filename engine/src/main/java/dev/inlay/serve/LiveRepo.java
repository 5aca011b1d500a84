package dev.inlay.serve;

import dev.inlay.build.Once;
import dev.inlay.build.RuleCatalog;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.query.SavedQueries;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.rules.Outcome;
import dev.inlay.search.Search;
import dev.inlay.source.FolderSources;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The doc repo as it stands between two saves. Each thing that follows from it is computed once, when it is asked for. */
final class LiveRepo {
    private final DocRepo repo;
    private final FileStamps snapshot;
    private final Call call;
    private final Basis basis;
    private final Map<String, Once<Publication>> publications = new LinkedHashMap<>();
    private final Once<Reuse> reuse;
    private final Once<SavedQueries> queries;
    private final Once<DocSet> filled;
    private final Once<Search> search;
    private final Once<Outcome> check;

    /** What the next draft can take over: parses, and the pages that no changed file reaches. */
    private record Basis(DocRepo repo, FileStamps snapshot, DocSet resolved) {}

    LiveRepo(DocRepo repo, FileStamps snapshot, Call call) {
        this(repo, snapshot, call, new Basis(repo, snapshot, new DocSet(List.of())));
    }

    private LiveRepo(DocRepo repo, FileStamps snapshot, Call call, Basis basis) {
        this.repo = repo;
        this.snapshot = snapshot;
        this.call = call;
        this.basis = basis;
        for (Context context : repo.settings().contexts()) {
            publications.put(
                    context.name(),
                    new Once<>(() -> basis.resolved
                            .update(repo, List.of(context))
                            .publications()
                            .get(0)));
        }
        this.reuse = new Once<>(() -> Reuse.of(repo, all()));
        this.queries = new Once<>(() -> new SavedQueries(reuse.get()));
        this.filled = new Once<>(() -> queries.get().filled());
        this.search = new Once<>(() -> new Search(reuse.get()));
        this.check = new Once<>(() -> Check.run(repo, all().publications(), call));
    }

    /** The draft after some files changed. One that nobody saw, as when an editor saves twice, is passed over. */
    LiveRepo next(FileStamps now) {
        List<Publication> made = resolvedSoFar();
        Basis from = made.isEmpty() ? basis : new Basis(repo, snapshot, new DocSet(made));
        // The new repo keeps the predicate, which must not hold this draft, and through it all before.
        FileStamps then = from.snapshot;
        DocRepo later = from.repo.over(new FolderSources(repo.root()), file -> then.hasSame(now, file));
        return new LiveRepo(later, now, call, from);
    }

    private List<Publication> resolvedSoFar() {
        return publications.values().stream()
                .flatMap(publication -> publication.ifMade().stream())
                .toList();
    }

    DocRepo repo() {
        return repo;
    }

    /** As it is published. Only one with a list that a query fills must wait for the other contexts. */
    Optional<Publication> publication(String context) {
        return Optional.ofNullable(publications.get(context))
                .map(Once::get)
                .flatMap(plain -> plain.lists().isEmpty()
                        ? Optional.of(plain)
                        : filled.get().publications().stream()
                                .filter(each -> each.context().equals(plain.context()))
                                .findFirst());
    }

    boolean has(String context) {
        return publications.containsKey(context);
    }

    Set<String> contexts() {
        return publications.keySet();
    }

    DocSet all() {
        return new DocSet(publications.values().stream().map(Once::get).toList());
    }

    Reuse reuse() {
        return reuse.get();
    }

    Search search() {
        return search.get();
    }

    /** Answers the saved queries, if there are any, so that {@link #messages} has theirs. */
    void askQueries() {
        if (!repo.settings().sections("query").isEmpty()) {
            queries.get();
        }
    }

    /** Throws a {@link Refusal} without git, or without the base. */
    Outcome check() {
        return check.get();
    }

    /** What is wrong in the settings, and in the contexts that are resolved so far. */
    List<Message> messages() {
        List<Message> messages = new ArrayList<>(RuleCatalog.unknown(repo.settings()));
        repo.settings().contexts().stream()
                .filter(context -> context.rev() == null)
                .forEach(context -> messages.addAll(repo.missingFiles(context)));
        resolvedSoFar().forEach(made -> messages.addAll(made.messages()));
        queries.ifMade().ifPresent(answered -> messages.addAll(answered.messages()));
        return messages;
    }
}
