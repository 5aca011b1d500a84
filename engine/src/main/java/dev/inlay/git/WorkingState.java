package dev.inlay.git;

import dev.inlay.source.Sources;
import java.io.IOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/** The working files against HEAD, from which the edits since any commit follow. */
record WorkingState(
        WorkTree tree,
        @Nullable ObjectId head,
        CommitSources atHead,
        Sources working,
        Set<String> leftOut,
        Edits uncommitted) {
    static WorkingState of(WorkTree tree, @Nullable ObjectId head, Sources working) throws IOException {
        CommitSources atHead = new CommitSources(tree, head);
        Set<String> leftOut = SparseCheckout.leftOut(tree, working);
        return new WorkingState(tree, head, atHead, working, leftOut, Edits.between(tree, atHead, working, leftOut));
    }

    /** @param end the last commit of the change */
    Base base(BaseSearch.Found found, @Nullable ObjectId end, Set<String> authors) throws IOException {
        ObjectId commit = found.commit();
        boolean isHead = Objects.equals(head, commit);
        CommitSources atBase = isHead ? atHead : new CommitSources(tree, commit);
        Edits edits = isHead ? uncommitted : since(atBase);
        Set<String> reverted = commit == null || end == null ? new HashSet<>() : GitReverts.between(tree, commit, end);
        reverted.removeAll(uncommitted.before().keySet());
        reverted.removeAll(uncommitted.added());
        Checkout checkout = new Checkout(
                found.landed(),
                Authors.mailmap(tree, commit),
                reverted,
                SparseCheckout.contents(leftOut, atHead),
                atBase.lacking());
        return new Base(
                commit == null ? "" : commit.name(),
                found.why(),
                tree.prefix(),
                edits.before(),
                edits.added(),
                authors,
                checkout);
    }

    /** A file that a sparse checkout leaves out counts as HEAD has it. */
    private Edits since(CommitSources atBase) throws IOException {
        Edits edits = Edits.between(tree, atBase, working, leftOut);
        for (String file : leftOut) {
            if (!atBase.exists(file)) {
                edits.added().add(file);
            } else if (!atHead.exists(file) || !atHead.id(file).equals(atBase.id(file))) {
                edits.before().put(file, atBase.read(file));
            }
        }
        return edits;
    }
}
