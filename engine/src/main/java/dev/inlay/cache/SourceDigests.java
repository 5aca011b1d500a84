package dev.inlay.cache;

import dev.inlay.concurrent.Once;
import dev.inlay.source.Documents;
import dev.inlay.source.QuickHash;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Hashes of the files of one state of a doc repo, for the keys of results that were made from them. Safe for many threads. */
public final class SourceDigests {
    private final Documents documents;
    private final Map<String, Long> files = new ConcurrentHashMap<>();
    private final Once<Long> catalogs;
    private final Once<Long> names;

    public SourceDigests(Documents documents) {
        this.documents = documents;
        this.catalogs = new Once<>(() -> of(documents.catalogs()));
        this.names = new Once<>(() ->
                documents.sources().files().stream().mapToLong(QuickHash::of).sum());
    }

    /** Of a file's path and content, or of its absence. */
    public long of(String path) {
        Long known = files.get(path);
        if (known == null) {
            known = QuickHash.add(QuickHash.of(path), RecordedSources.fingerprint(documents.sources(), path));
            files.put(path, known);
        }
        return known;
    }

    /** Of some files, in any order. */
    public long of(Collection<String> paths) {
        long sum = 0;
        for (String path : paths) {
            sum += of(path);
        }
        return sum;
    }

    /** Of the names of all files. */
    public long ofNames() {
        return names.get();
    }

    /** Of where libraries are mounted. */
    public long ofLibraries() {
        return QuickHash.of(documents.sources().libraries().toString());
    }

    /** Of what the parses so far have depended on besides their own files: DTDs, entity files and catalogs. */
    public long ofGrammars() {
        return QuickHash.add(catalogs.get(), of(documents.grammarFiles()));
    }
}
