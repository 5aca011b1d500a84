package dev.inlay.resolve;

import static java.util.function.Predicate.not;

import dev.inlay.concurrent.Once;
import dev.inlay.concurrent.Workers;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.resolve.lookup.SkippedTopics;
import dev.inlay.resolve.page.ResolutionCache;
import dev.inlay.source.Documents;
import dev.inlay.source.Sources;
import dev.inlay.validate.HouseRules;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The publications of a doc repo in one state, each resolved when it is first asked for. A state that is made from
 * another reuses whatever read none of the changed files: a whole publication, or single topics of one. Builds, the
 * check, the operations, the preview and the editor all resolve through this class. Safe for many threads.
 */
public final class Resolutions {
    /** All of a context that its content depends on. */
    private record Recipe(
            String name,
            String map,
            List<String> filters,
            @Nullable String rev) {
        static Recipe of(Context context) {
            return new Recipe(context.name(), context.map(), context.filters(), context.rev());
        }
    }

    /**
     * A publication of an earlier state.
     *
     * @param changed the files that it read and that have changed since
     * @param outdated whether it must be updated even if there are none
     */
    private record Earlier(Publication publication, Set<String> changed, boolean outdated) {
        Earlier after(Predicate<String> same, boolean outdates) {
            Set<String> all = new HashSet<>(changed);
            if (publication.context().rev() == null) {
                publication.read().stream().filter(same.negate()).forEach(all::add);
            }
            return new Earlier(publication, all, outdated || outdates);
        }
    }

    private final DocRepo repo;
    private final HouseRules houseRules;
    private final ChangeScope scope;
    private final Supplier<List<Context>> peers;
    private final Function<Recipe, Optional<Earlier>> earlier;
    private final Map<Recipe, Once<Publication>> publications = new ConcurrentHashMap<>();
    private final @Nullable ResolutionStore store;

    private Resolutions(
            DocRepo repo,
            HouseRules houseRules,
            ChangeScope scope,
            Supplier<List<Context>> peers,
            Function<Recipe, Optional<Earlier>> earlier) {
        this(repo, houseRules, scope, peers, earlier, null);
    }

    private Resolutions(
            DocRepo repo,
            HouseRules houseRules,
            ChangeScope scope,
            Supplier<List<Context>> peers,
            Function<Recipe, Optional<Earlier>> earlier,
            @Nullable ResolutionStore store) {
        this.store = store;
        this.repo = repo;
        this.houseRules = houseRules;
        this.scope = scope;
        this.peers = peers;
        this.earlier = earlier;
    }

    /** With nothing resolved yet. */
    public static Resolutions of(DocRepo repo) {
        return of(repo, List.of());
    }

    /** With what an earlier run has kept. */
    public static Resolutions of(ResolutionStore store) {
        DocRepo repo = store.repo();
        return new Resolutions(
                repo,
                HouseRules.of(repo),
                ChangeScope.NONE,
                repo.settings()::contexts,
                recipe -> Optional.empty(),
                store);
    }

    /** With some publications that were resolved from these same files. */
    public static Resolutions of(DocRepo repo, List<Publication> resolved) {
        Map<Recipe, Earlier> known = new HashMap<>();
        resolved.forEach(each -> known.put(Recipe.of(each.context()), new Earlier(each, Set.of(), false)));
        return new Resolutions(
                repo,
                HouseRules.of(repo),
                ChangeScope.NONE,
                repo.settings()::contexts,
                recipe -> Optional.ofNullable(known.get(recipe)));
    }

    /** With only the pages that a change can reach, in this state and in those that are made from it. */
    public static Resolutions narrowed(DocRepo repo, ChangeScope scope) {
        return new Resolutions(repo, HouseRules.of(repo), scope, repo.settings()::contexts, recipe -> Optional.empty());
    }

    /** For a map that is built alone: peer maps lead only to declared contexts, so that none need be discovered. */
    public static Resolutions amongDeclared(DocRepo repo) {
        return new Resolutions(
                repo,
                HouseRules.of(repo),
                ChangeScope.NONE,
                repo.settings()::declaredContexts,
                recipe -> Optional.empty());
    }

    /**
     * Another state, to compare with this one. It reuses also what this one resolves later, and so keeps it in memory.
     *
     * @param unchanged whether a file that both states have is the same in both
     */
    public Resolutions over(Sources sources, Predicate<String> unchanged) {
        DocRepo other = repo.over(sources, unchanged);
        Predicate<String> same = sameIn(other, unchanged);
        return new Resolutions(
                other,
                houseRules.in(other, same),
                scope,
                other.settings()::contexts,
                recipe -> latest(recipe).map(found -> found.after(same, false)));
    }

    /** The state that takes this one's place. It keeps only the newest publication of each context. */
    public Resolutions next(Sources sources, Predicate<String> unchanged) {
        DocRepo later = repo.over(sources, unchanged);
        Predicate<String> same = sameIn(later, unchanged);
        List<Context> contexts = later.settings().contexts();
        // A publication holds its context's owner, and its messages offer the names of files that it never read.
        boolean outdates = !contexts.equals(peers.get())
                || !files(later).files().equals(files(repo).files());
        Map<Recipe, Earlier> kept = new HashMap<>();
        for (Context context : contexts) {
            // A rev may name a branch, which moves without a change to any working file.
            if (context.rev() == null) {
                Recipe recipe = Recipe.of(context);
                latest(recipe).ifPresent(found -> kept.put(recipe, found.after(same, outdates)));
            }
        }
        return new Resolutions(
                later,
                houseRules.in(later, same),
                scope,
                () -> contexts,
                recipe -> Optional.ofNullable(kept.get(recipe)));
    }

    public DocRepo repo() {
        return repo;
    }

    public Publication publication(Context context) {
        return publications
                .computeIfAbsent(
                        Recipe.of(context),
                        recipe -> new Once<>(() -> {
                            Publication publication = store == null || context.rev() != null
                                    ? resolve(context)
                                    : store.publication(context, () -> resolve(context));
                            repo.resolved(context);
                            return publication;
                        }))
                .get();
    }

    public HouseRules houseRules() {
        return houseRules;
    }

    /** A publication's own messages, and what the team's Schematron finds in its sources. A pinned context's cannot be mended, and are spared. */
    public List<Message> messages(Publication publication) {
        if (houseRules.isEmpty() || publication.context().rev() != null) {
            return publication.messages();
        }
        List<String> context = List.of(publication.context().name());
        return Stream.concat(
                        publication.messages().stream(),
                        houseRules.check(publication.sourceDocuments(), publication.documents()).stream()
                                .map(message -> message.in(context)))
                .toList();
    }

    /** Several, resolved side by side. */
    public List<Publication> publications(List<Context> contexts) {
        if (contexts.stream().allMatch(context -> ifResolved(context).isPresent())) {
            return contexts.stream().map(this::publication).toList();
        }
        return Workers.call(
                () -> contexts.parallelStream().map(this::publication).toList());
    }

    /** The publications of the doc repo's contexts that something has asked for. */
    public List<Publication> resolvedSoFar() {
        return repo.settings().contexts().stream()
                .flatMap(context -> ifResolved(context).stream())
                .toList();
    }

    /** Gives those to the store, if this was made from one. The result has the key of each context that is kept. */
    public Map<String, Long> save() {
        return store == null ? Map.of() : store.save(resolvedSoFar());
    }

    /** A context's publication, without waiting for it. */
    public Optional<Publication> ifResolved(Context context) {
        return ifResolved(Recipe.of(context));
    }

    private Optional<Publication> ifResolved(Recipe recipe) {
        return Optional.ofNullable(publications.get(recipe)).flatMap(Once::ifMade);
    }

    private Optional<Earlier> latest(Recipe recipe) {
        return ifResolved(recipe)
                .map(publication -> new Earlier(publication, Set.of(), false))
                .or(() -> earlier.apply(recipe));
    }

    private Publication resolve(Context context) {
        Earlier found = earlier.apply(Recipe.of(context)).orElse(null);
        if (found != null && found.changed.isEmpty() && !found.outdated) {
            return found.publication;
        }
        Set<String> changed = found == null ? Set.of() : found.changed;
        Documents documents = repo.documents(context);
        SkippedTopics skipped = scope.skipped(context);
        Publication publication = Optional.ofNullable(found)
                .filter(last -> !last.outdated && last.publication.context().equals(context))
                .flatMap(last -> Resolver.patch(last.publication, changed, documents, peers.get(), skipped))
                .orElseGet(() -> Resolver.resolve(
                        documents,
                        context,
                        peers.get(),
                        cache(found, context),
                        skipped,
                        context.rev() == null ? store : null));
        scope.verify(publication, changed);
        return publication;
    }

    private static ResolutionCache cache(@Nullable Earlier found, Context context) {
        return found == null
                ? ResolutionCache.NONE
                : ResolutionCache.of(
                        found.publication.layout(), found.publication.context(), not(found.changed::contains), context);
    }

    /** Whether a path reads alike in both states. With other catalogs, any file may parse differently. */
    private Predicate<String> sameIn(DocRepo other, Predicate<String> unchanged) {
        if (!other.settings().catalogs().equals(repo.settings().catalogs())) {
            return path -> false;
        }
        return Sources.same(files(repo), files(other), unchanged);
    }

    private static Sources files(DocRepo state) {
        return state.documents().sources();
    }
}
