package dev.inlay.resolve.map;

import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.lookup.Assets;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Set;

/**
 * A context's maps, merged and filtered, with their keys.
 *
 * @param branches every branch, by {@link Branch#index()}; the first is the root map
 * @param peers the references to peer maps
 * @param sources the documents that were merged
 */
public record MapTree(
        List<Branch> branches, List<Branch> peers, Set<Document> sources, Assets assets, List<Message> messages) {
    /** Maps can be chosen by keys that other maps define; a real doc set settles within a few readings. */
    private static final int READINGS = 8;

    Branch root() {
        return branches.get(0);
    }

    /** Reads the maps until the keys, subject schemes and pushes found in them change nothing more. */
    public static MapTree read(Documents documents, Context context, Element rootMap) {
        MapReader reader = new MapReader(documents, context, null);
        MapTree tree = reader.read(rootMap);
        for (int i = 1; i < READINGS && !reader.isSettled(); i++) {
            reader = new MapReader(documents, context, reader);
            tree = reader.read(rootMap);
        }
        return tree;
    }
}
