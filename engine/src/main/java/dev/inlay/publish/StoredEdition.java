package dev.inlay.publish;

import dev.inlay.cache.BuildCache;
import dev.inlay.cache.CacheFiles;
import dev.inlay.cache.MessageCodec;
import dev.inlay.cache.SourceDigests;
import dev.inlay.concurrent.Once;
import dev.inlay.message.Message;
import dev.inlay.output.Output;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.PublicationDigest;
import dev.inlay.source.QuickHash;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the last build made of one context in one format. If nothing that it was made from has changed, none of it is prepared. */
final class StoredEdition {
    private static final MessageCodec MESSAGES = new MessageCodec(List.of(PublishRule.values()));

    /**
     * @param key of all that it was made from
     * @param read the files that it looked at besides those of the publication, such as a logo or a picture in a drawing
     * @param written the digest of its output
     */
    private record Last(long key, List<String> read, String written, List<Message> messages) {}

    private final BuildCache cache;
    private final SourceDigests sources;
    private final String name;
    private final Once<Long> key;

    /** @param surroundings all that it depends on but its publication and the files that it reads */
    StoredEdition(BuildCache cache, Publication publication, Format format, String surroundings) {
        this.cache = cache;
        this.sources = new SourceDigests(publication.documents());
        this.name = CacheFiles.name(format.id(), publication.context().name());
        this.key = new Once<>(() -> QuickHash.add(PublicationDigest.ofAll(publication), surroundings));
    }

    /** Keeps the output and gives its messages, if it would come out the same. */
    Optional<List<Message>> keep(Output out) {
        return cache.load(name, in -> new Last(in.number(), in.names(), in.text(), MESSAGES.read(in)))
                .filter(last -> last.key == key(last.read) && out.keepAll(last.written))
                .map(Last::messages);
    }

    void save(Set<String> read, List<Message> messages, Output finished) {
        if (MESSAGES.canWrite(messages)) {
            cache.save(name, out -> {
                out.number(key(read));
                out.names(read);
                out.text(finished.digest());
                MESSAGES.write(messages, out);
            });
        }
    }

    private long key(Collection<String> read) {
        return QuickHash.add(key.get(), sources.of(read));
    }
}
