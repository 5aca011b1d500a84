package dev.inlay.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Refusal;
import dev.inlay.source.Sources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeFormatter;
import org.eclipse.jgit.merge.MergeResult;

/**
 * What a commit made now would hold, and what it would change.
 *
 * @param index the staged files, against the working ones
 * @param base HEAD, against the staged files. While a merge is under way, what git merges by itself belongs to it.
 */
public record Staged(Edits index, Base base) {
    /**
     * Reads the index.
     *
     * @param environment in a hook, {@code GIT_INDEX_FILE} names the index of this very commit
     */
    public static Staged of(Path docRepo, Sources working, Map<String, String> environment) {
        try (WorkTree tree = WorkTree.required(docRepo)) {
            CommitSources staged = new CommitSources(
                    tree,
                    GitCommand.records(tree, environment, "ls-files", "--stage", "-z")
                            .orElseThrow(() -> Refusal.of(
                                    "git could not list the staged files",
                                    "Install git, or check the working files instead.")));
            ObjectId head = tree.commit(Constants.HEAD).orElse(null);
            CommitSources ours = new CommitSources(tree, head);
            Edits edits = new Edits(new TreeMap<>(), new TreeSet<>());
            for (String file : union(ours, staged)) {
                expect(edits, file, ours, staged);
            }
            List<ObjectId> merging =
                    Objects.requireNonNullElse(tree.repository().readMergeHeads(), List.of());
            for (ObjectId other : merging) {
                CommitSources ancestor = new CommitSources(
                        tree, head == null ? null : new BaseSearch(tree, environment).mergeBase(head, other));
                merge(edits, ancestor, ours, new CommitSources(tree, other), staged);
            }
            Set<String> leftOut = SparseCheckout.leftOut(tree, working);
            Edits index = Edits.between(tree, staged, working, leftOut);
            index.before().putAll(SparseCheckout.contents(leftOut, staged));
            Checkout checkout = new Checkout(false, Authors.mailmap(tree, head), Set.of(), Map.of(), ours.lacking());
            String why = merging.isEmpty() ? "HEAD, for what is staged" : "HEAD and the merge, for what is staged";
            return new Staged(
                    index,
                    new Base(
                            head == null ? "" : head.name(),
                            why,
                            tree.prefix(),
                            edits.before(),
                            edits.added(),
                            Set.of(Authors.user(tree, environment)),
                            checkout));
        } catch (IOException e) {
            throw WorkTree.unreadable(e);
        }
    }

    private static void merge(
            Edits edits, CommitSources ancestor, CommitSources ours, CommitSources theirs, CommitSources staged)
            throws IOException {
        for (String file : union(ancestor, theirs)) {
            if (isSame(file, ancestor, theirs)) {
                continue;
            }
            if (isSame(file, ancestor, ours)) {
                expect(edits, file, theirs, staged);
                continue;
            }
            // How a conflict is resolved is the merger's choice. CI judges it with the rest of the branch.
            expect(edits, file, staged, staged);
            if (Stream.of(ancestor, ours, theirs, staged).allMatch(side -> side.exists(file))) {
                merged(ancestor.read(file), ours.read(file), theirs.read(file))
                        .ifPresent(bytes -> edits.before().put(file, bytes));
            }
        }
    }

    /** Empty for a conflict. */
    private static Optional<byte[]> merged(byte[] ancestor, byte[] ours, byte[] theirs) throws IOException {
        if (Stream.of(ancestor, ours, theirs).anyMatch(RawText::isBinary)) {
            return Optional.empty();
        }
        MergeResult<RawText> result = new MergeAlgorithm()
                .merge(RawTextComparator.DEFAULT, new RawText(ancestor), new RawText(ours), new RawText(theirs));
        if (result.containsConflicts()) {
            return Optional.empty();
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        new MergeFormatter().formatMerge(text, result, List.of("base", "ours", "theirs"), UTF_8);
        return Optional.of(text.toByteArray());
    }

    /** Records that a file is an edit unless it is staged as one side has it. */
    private static void expect(Edits edits, String file, CommitSources side, CommitSources staged) throws IOException {
        edits.before().remove(file);
        edits.added().remove(file);
        if (isSame(file, side, staged)) {
            return;
        }
        if (side.exists(file)) {
            edits.before().put(file, side.read(file));
        } else {
            edits.added().add(file);
        }
    }

    private static boolean isSame(String file, CommitSources one, CommitSources other) throws IOException {
        return one.exists(file) ? other.exists(file) && one.id(file).equals(other.id(file)) : !other.exists(file);
    }

    private static Set<String> union(CommitSources one, CommitSources other) {
        Set<String> files = new TreeSet<>(one.files());
        files.addAll(other.files());
        return files;
    }
}
