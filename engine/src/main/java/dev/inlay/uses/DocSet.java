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
        List<Context> peers = repo.settings().contexts();
        // Each context works in parallel inside, so one after another keeps the cores busy without nesting.
        return new DocSet(contexts.stream().map(context -> Resolver.resolve(repo.documents(context), context, peers)).toList());
    }

    public List<Context> contexts() {
        return publications.stream().map(Publication::context).toList();
    }

    /** Each once, with the contexts that it occurs in, and at its rule's own severity. */
    public List<Message> messages() {
        return Message.merged(publications.stream().flatMap(publication -> publication.messages().stream()).toList());
    }
}
