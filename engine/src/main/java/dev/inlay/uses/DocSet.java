package dev.inlay.uses;

import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolver;
import java.util.List;

/** Several contexts of one doc repo, resolved. */
public record DocSet(List<Publication> publications) {

    public static DocSet resolve(DocRepo repo, List<Context> contexts) {
        return new DocSet(List.of()).update(repo, contexts);
    }

    /** The same as {@link #resolve}, but quicker where the repo was made {@link DocRepo#over} the one of this set. */
    public DocSet update(DocRepo repo, List<Context> contexts) {
        List<Context> peers = repo.settings().contexts();
        return new DocSet(contexts.parallelStream()
                .map(context -> publications.stream()
                        .filter(previous -> previous.context().name().equals(context.name()))
                        .findFirst()
                        .map(previous -> Resolver.update(previous, repo.documents(context), context, peers))
                        .orElseGet(() -> Resolver.resolve(repo.documents(context), context, peers)))
                .toList());
    }

    public List<Context> contexts() {
        return publications.stream().map(Publication::context).toList();
    }

    /** Each once, with the contexts that it occurs in, and at its rule's own severity. */
    public List<Message> messages() {
        return Message.merged(publications.stream()
                .flatMap(publication -> publication.messages().stream())
                .toList());
    }
}
