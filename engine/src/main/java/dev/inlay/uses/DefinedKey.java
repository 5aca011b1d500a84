package dev.inlay.uses;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.TreeCodec;
import dev.inlay.message.Location;
import dev.inlay.resolve.Derived;
import dev.inlay.resolve.Publication;
import dev.inlay.source.Element;
import dev.inlay.source.Library;
import dev.inlay.source.Unit;
import java.util.List;

/**
 * A key that a context defines.
 *
 * @param isOurs false for a subject, and for a library's key
 * @param digest of its definition
 */
record DefinedKey(Unit unit, Location location, boolean isOurs, long digest) {
    private static final Derived<List<DefinedKey>> ALL =
            new Derived<>("keys", (keys, out) -> out.list(keys, key -> key.write(out)), in -> in.list(() -> read(in)));

    static List<DefinedKey> of(Publication publication) {
        return publication.derived(
                ALL,
                () -> publication.keys().entrySet().stream()
                        .map(key -> of(key.getKey(), key.getValue()))
                        .toList());
    }

    private static DefinedKey of(Unit unit, Element definition) {
        boolean isOurs = !definition.is("subjectScheme/subjectdef")
                && !definition.origin().file().startsWith(Library.FOLDER);
        return new DefinedKey(unit, definition.location(), isOurs, definition.digest());
    }

    private void write(CacheWriter out) {
        TreeCodec.write(unit, out);
        TreeCodec.write(location, out);
        out.flag(isOurs);
        out.number(digest);
    }

    private static DefinedKey read(CacheReader in) {
        return new DefinedKey(TreeCodec.unit(in), TreeCodec.location(in), in.flag(), in.number());
    }
}
