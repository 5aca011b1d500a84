package dev.inlay.resolve;

import dev.inlay.cache.InputLog;
import dev.inlay.cache.RecordedSources;
import dev.inlay.source.Address;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Sources;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * All that one page may look at of the rest of its publication. Each look is logged, so that a later build knows whether the
 * page must be prepared again. Safe for many threads.
 */
public final class PublicationInputs {
    private static final char PAGE = 'p';
    private static final char ASSET = 'a';
    private static final char FILE = 'f';

    private final Publication publication;
    private final InputLog log = new InputLog();
    private final Set<String> files = ConcurrentHashMap.newKeySet();

    public PublicationInputs(Publication publication) {
        this.publication = publication;
    }

    public InputLog log() {
        return log;
    }

    /** Where a local href leads; empty for a dead link. */
    public Optional<Target> target(String href) {
        Address address = Address.of("", href);
        log.note(PAGE + address.file());
        return publication.target(address);
    }

    /** The source of a file that is copied, by its output path. */
    public Optional<String> asset(String path) {
        log.note(ASSET + path);
        return Optional.ofNullable(publication.assets().get(path));
    }

    public Sources sources() {
        return publication.sources().noting(path -> {
            files.add(path);
            log.note(FILE + path);
        });
    }

    /** Every file that any page has looked at, in this build or in the one that it was kept from. */
    public Set<String> files() {
        return files;
    }

    /** Of an input that was logged, as it is now. */
    public long digest(String input) {
        String path = input.substring(1);
        if (input.charAt(0) == PAGE) {
            return publication.page(path).map(Page::digest).orElse(0L);
        }
        if (input.charAt(0) == FILE) {
            files.add(path);
        }
        String file = input.charAt(0) == ASSET ? publication.assets().get(path) : path;
        return file == null ? 0 : QuickHash.of(file + " " + RecordedSources.fingerprint(publication.sources(), file));
    }
}
