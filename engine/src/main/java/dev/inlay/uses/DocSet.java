package dev.inlay.uses;

import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolutions;
import java.util.List;

/** Several contexts of one doc repo, resolved. */
public record DocSet(List<Publication> publications) {

    public static DocSet resolve(DocRepo repo, List<Context> contexts) {
        return new DocSet(Resolutions.of(repo).publications(contexts));
    }

    /** The set for the repo's present files. Released programs call it; {@link Resolutions} is what reuses earlier work. */
    public DocSet update(DocRepo repo, List<Context> contexts) {
        return resolve(repo, contexts);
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
