package dev.inlay.git;

import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The files that git tracks but leaves out of the work tree (git-sparse-checkout). They are not deleted, and still have readers. */
final class SparseCheckout {
    private SparseCheckout() {}

    /** The doc repo's files that are left out. */
    static Set<String> leftOut(WorkTree tree, Sources working) {
        if (!Files.exists(tree.repository().getDirectory().toPath().resolve("info/sparse-checkout"))) {
            return Set.of();
        }
        String skipped = "S " + tree.prefix();
        return GitCommand.records(tree, Map.of(), "ls-files", "-t", "-z").orElse(List.of()).stream()
                .filter(record -> record.startsWith(skipped))
                .map(record -> record.substring(skipped.length()))
                .filter(file -> !working.exists(file))
                .collect(Collectors.toSet());
    }

    /** Their content at HEAD. Pictures and code are left unread, since a clone may hold many, or lack them. */
    static Map<String, byte[]> contents(Set<String> leftOut, CommitSources head) throws IOException {
        Map<String, byte[]> contents = new TreeMap<>();
        for (String file : leftOut) {
            if (head.exists(file)) {
                contents.put(file, CommitSources.isSource(file) ? head.read(file) : StandIn.notFetched(head.id(file)));
            }
        }
        return contents;
    }
}
