package dev.inlay.build;

import dev.inlay.concurrent.Once;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.query.SavedQueries;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolutions;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.rules.Outcome;
import dev.inlay.search.Search;
import dev.inlay.source.Sources;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The first half of every build: a doc repo in one state, and all that follows from it before a file is written. Each
 * result is computed once, when it is first asked for. Safe for many threads.
 */
public final class Analysis {
    private final Resolutions resolutions;
    private final List<Context> contexts;
    private final Call call;
    private final Once<Reuse> reuse = new Once<>(() -> Reuse.of(repo(), resolved()));
    private final Once<SavedQueries> queries = new Once<>(() -> new SavedQueries(reuse()));
    private final Once<DocSet> filled = new Once<>(() -> queries.get().filled());
    private final Once<Search> search = new Once<>(() -> new Search(reuse()));
    private final Once<Outcome> check = new Once<>(this::runCheck);

    /**
     * @param contexts those that backpointers and queries range over
     * @param call how to run the check
     */
    Analysis(Resolutions resolutions, List<Context> contexts, Call call) {
        this.resolutions = resolutions;
        this.contexts = contexts;
        this.call = call;
    }

    /** Of all the doc repo's contexts. */
    public static Analysis of(DocRepo repo, Call call) {
        return of(Resolutions.of(repo), call);
    }

    /** The same, however they come to be resolved. */
    public static Analysis of(Resolutions resolutions, Call call) {
        return new Analysis(resolutions, resolutions.repo().settings().contexts(), call);
    }

    /** Of all contexts, after some files have changed. */
    public Analysis next(Sources sources, Predicate<String> unchanged) {
        return of(resolutions.next(sources, unchanged), call);
    }

    public DocRepo repo() {
        return resolutions.repo();
    }

    public List<Context> contexts() {
        return contexts;
    }

    public Optional<Context> context(String name) {
        return contexts.stream().filter(context -> context.name().equals(name)).findFirst();
    }

    /** Every context, before saved queries fill its lists. */
    public DocSet resolved() {
        return new DocSet(resolutions.publications(contexts));
    }

    /** One context, before saved queries fill its lists. */
    public Publication resolved(Context context) {
        return resolutions.publication(context);
    }

    /** A context as it is published. Only one with a list that a query fills must wait for the others. */
    public Publication published(Context context) {
        Publication plain = resolutions.publication(context);
        return plain.lists().isEmpty() ? plain : filled.get().publications().get(contexts.indexOf(context));
    }

    /** Every context as it is published. */
    public DocSet published() {
        return hasLists() ? filled.get() : resolved();
    }

    private boolean hasLists() {
        return resolved().publications().stream()
                .anyMatch(publication -> !publication.lists().isEmpty());
    }

    /** What is wrong in the content of some publications, by the team's Schematron too. */
    List<Message> messages(List<Publication> publications) {
        return Message.merged(publications.stream()
                .flatMap(publication -> resolutions.messages(publication).stream())
                .toList());
    }

    /** Whether a DITAVAL of a context has an error that fails the build. Its output might then hold what was to be left out. */
    boolean hasBrokenFilter(Context context) {
        Publication publication = published(context);
        return repo().settings().apply(publication.messages()).stream()
                .anyMatch(message -> message.severity() == Severity.ERROR
                        && message.rule() != ResolveRule.MISSING_IMAGE
                        && publication.filterFiles().contains(message.location().file()));
    }

    public Reuse reuse() {
        return reuse.get();
    }

    public Search search() {
        return search.get();
    }

    /** Whether {@code inlay.xml} saves a query. A query asks about all contexts, whichever are built. */
    static boolean hasQueries(DocRepo repo) {
        return !repo.settings().sections("query").isEmpty();
    }

    /** Answers the saved queries, and gives what they, and the lists that ask for them, have to say. */
    public List<Message> askQueries() {
        return hasQueries(repo()) || hasLists() ? queries.get().messages() : List.of();
    }

    /** What the saved queries say, if they have been asked or a list has needed them. */
    List<Message> queryMessages() {
        return queries.ifMade().map(SavedQueries::messages).orElse(List.of());
    }

    /** What is wrong in the settings, and in the contexts that are resolved so far. */
    public List<Message> messagesSoFar() {
        List<Message> messages = new ArrayList<>(RuleCatalog.unknown(repo().settings()));
        for (Context context : contexts) {
            if (context.rev() == null) {
                messages.addAll(repo().missingFiles(context));
            }
            resolutions
                    .ifResolved(context)
                    .ifPresent(publication -> messages.addAll(resolutions.messages(publication)));
        }
        messages.addAll(queryMessages());
        return messages;
    }

    /**
     * The pending change, judged.
     *
     * @throws Refusal without git, or without the base
     */
    public Outcome check() {
        return check.get();
    }

    /** The pending change, judged; empty where there is no base to check against. */
    Optional<Outcome> checkIfPossible() {
        try {
            return Base.isInGit(repo().root()) ? Optional.of(check()) : Optional.empty();
        } catch (Refusal noBase) {
            return Optional.empty();
        }
    }

    private Outcome runCheck() {
        return Check.run(repo(), resolved().publications(), call);
    }
}
