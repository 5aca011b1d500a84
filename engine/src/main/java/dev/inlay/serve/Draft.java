package dev.inlay.serve;

import dev.inlay.build.Rules;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolver;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.rules.Outcome;
import dev.inlay.source.FolderSources;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Ownership;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The doc repo as it stands between two saves. Each thing that follows from it is computed once, when it is asked for. */
final class Draft {
    private final DocRepo repo;
    private final Snapshot snapshot;
    private final Call call;
    private final Map<String, Once<Publication>> publications = new LinkedHashMap<>();
    private final Once<Backpointers> backpointers;
    private final Once<Outcome> check;

    Draft(DocRepo repo, Snapshot snapshot, Call call) {
        this.repo = repo;
        this.snapshot = snapshot;
        this.call = call;
        List<Context> contexts = repo.settings().contexts();
        contexts.forEach(context -> publications.put(context.name(), new Once<>(() -> Resolver.resolve(repo.documents(context), context, contexts))));
        this.backpointers = new Once<>(() -> Backpointers.of(all(), Ownership.of(repo)));
        this.check = new Once<>(() -> Check.run(repo, all().publications(), call));
    }

    /** The draft after some files changed. It takes over every parse that still holds. */
    Draft next(Snapshot now) {
        return new Draft(repo.over(new FolderSources(repo.root()), file -> snapshot.hasSame(now, file)), now, call);
    }

    DocRepo repo() {
        return repo;
    }

    Optional<Publication> publication(String context) {
        return Optional.ofNullable(publications.get(context)).map(Once::get);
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

    Backpointers backpointers() {
        return backpointers.get();
    }

    /** Throws a {@link Refusal} without git, or without the base. */
    Outcome check() {
        return check.get();
    }

    /** What is wrong in the settings, and in the contexts that are resolved so far. */
    List<Message> messages() {
        List<Message> messages = new ArrayList<>(Rules.unknown(repo.settings()));
        publications.values().forEach(publication -> publication.ifMade().ifPresent(made -> messages.addAll(made.messages())));
        return messages;
    }
}
