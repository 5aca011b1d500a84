package dev.inlay.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Refusal;
import dev.inlay.source.Address;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.jspecify.annotations.Nullable;

/**
 * A doc repo's files as a commit has them, with those of its checked-out submodules. A symbolic link counts where it
 * leads to a file or folder of the doc repo.
 */
public final class CommitSources implements Sources {
    private static final int LONGEST_CHAIN_OF_LINKS = 8;

    /** A partial clone fetches one object at a time, so only this many are fetched of the files that are not DITA. */
    private static final int MOST_OTHER_FETCHES = 20;

    private static final Set<String> DITA = Set.of(
            "dita",
            "ditamap",
            "bookmap",
            "mditamap",
            "ditaval",
            "xml",
            "md",
            "markdown",
            "mdita",
            "ent",
            "dtd",
            "mod",
            "json");

    /** @param path from the top of its own work tree, which may be a submodule's */
    private record Blob(WorkTree tree, String path, ObjectId id) {}

    private final Map<WorkTree, Conversions> conversions = new ConcurrentHashMap<>();
    private final AtomicInteger otherFetches = new AtomicInteger();
    private final Map<String, String> lacking = new TreeMap<>();
    private final NavigableMap<String, Blob> blobs = new TreeMap<>();
    private final Set<String> files;

    CommitSources(WorkTree tree, @Nullable ObjectId commit) throws IOException {
        Map<String, String> links = new TreeMap<>();
        if (commit != null) {
            list(tree, commit, "", links);
        }
        follow(links);
        files = Set.copyOf(blobs.keySet());
    }

    /** The files as the index has them, from the records of {@code git ls-files --stage}. */
    CommitSources(WorkTree tree, List<String> index) throws IOException {
        Map<String, String> links = new TreeMap<>();
        for (String record : index) {
            String[] fields = record.split("[ \t]", 4);
            add(new Blob(tree, fields[3], ObjectId.fromString(fields[1])), Integer.parseInt(fields[0], 8), "", links);
        }
        follow(links);
        files = Set.copyOf(blobs.keySet());
    }

    /** Whether a file is of a kind that maps, topics, filters and settings are written in. */
    static boolean isSource(String file) {
        return DITA.contains(Address.extension(file));
    }

    /** The doc repo at a branch, tag or commit. Refuses where there is no git, or the clone lacks the commit. */
    public static CommitSources open(Path docRepo, String rev) {
        try {
            WorkTree tree = WorkTree.around(docRepo)
                    .orElseThrow(() -> Refusal.of(
                            "'" + rev + "' names a commit, but " + docRepo + " is not in a git repository",
                            "Work in a clone of the repository."));
            Optional<ObjectId> commit = tree.named(rev);
            if (commit.isEmpty()) {
                throw Refusal.of("this clone has no commit '" + rev + "'", "Check the name. " + tree.fetchRemedy());
            }
            return new CommitSources(tree, commit.get());
        } catch (IOException e) {
            throw WorkTree.unreadable(e);
        }
    }

    @Override
    public Set<String> files() {
        return files;
    }

    @Override
    public byte[] read(String path) throws IOException {
        Blob blob = blob(path);
        if (!blob.tree.repository().getObjectDatabase().has(blob.id)
                && !isSource(path)
                && otherFetches.incrementAndGet() > MOST_OTHER_FETCHES) {
            return StandIn.notFetched(blob.id);
        }
        Optional<byte[]> stored = blob.tree.blob(blob.id);
        if (stored.isEmpty()) {
            if (isSource(path)) {
                throw new IOException("it lacks an old version of " + path + ", and git could not fetch it");
            }
            return StandIn.notFetched(blob.id);
        }
        return conversions
                .computeIfAbsent(blob.tree, Conversions::new)
                .encoded(blob.path, StandIn.fromLfsStore(blob.tree.repository(), stored.get()));
    }

    /** The submodules that lack the commit which this one names for them, by folder. Their files are left out. */
    Map<String, String> lacking() {
        return lacking;
    }

    ObjectId id(String path) throws IOException {
        return blob(path).id();
    }

    private Blob blob(String path) throws IOException {
        Blob blob = blobs.get(path);
        if (blob == null) {
            throw new NoSuchFileException(path);
        }
        return blob;
    }

    private void list(WorkTree tree, ObjectId commit, String under, Map<String, String> links) throws IOException {
        try (RevWalk commits = new RevWalk(tree.repository());
                TreeWalk walk = new TreeWalk(tree.repository())) {
            walk.addTree(commits.parseCommit(commit).getTree());
            walk.setRecursive(true);
            if (!tree.prefix().isEmpty()) {
                walk.setFilter(PathFilter.create(tree.prefix()));
            }
            while (walk.next()) {
                add(new Blob(tree, walk.getPathString(), walk.getObjectId(0)), walk.getRawMode(0), under, links);
            }
        }
    }

    private void add(Blob blob, int mode, String under, Map<String, String> links) throws IOException {
        if (!blob.path.startsWith(blob.tree.prefix())) {
            return;
        }
        String path = under + blob.path.substring(blob.tree.prefix().length());
        if (FileMode.GITLINK.equals(mode)) {
            submodule(blob.tree.top().resolve(blob.path), blob.id, path, links);
        } else if (FileMode.SYMLINK.equals(mode)) {
            blob.tree.blob(blob.id).ifPresent(target -> links.put(path, new String(target, UTF_8)));
        } else {
            blobs.put(path, blob);
        }
    }

    private void submodule(Path folder, ObjectId commit, String path, Map<String, String> links) throws IOException {
        if (!Files.exists(folder.resolve(".git"))) {
            return;
        }
        WorkTree inner = WorkTree.around(folder).orElseThrow();
        if (inner.commit(commit.name()).isEmpty()) {
            lacking.put(path + "/", commit.name());
        } else {
            list(inner, commit, path + "/", links);
        }
    }

    private void follow(Map<String, String> links) {
        for (int round = 0; round < LONGEST_CHAIN_OF_LINKS; round++) {
            links.entrySet()
                    .removeIf(link -> target(link.getKey(), link.getValue())
                            .map(target -> copy(target, link.getKey()))
                            .orElse(true));
        }
    }

    private boolean copy(String target, String link) {
        Blob file = blobs.get(target);
        if (file != null) {
            blobs.put(link, file);
            return true;
        }
        Map<String, Blob> inside = new HashMap<>(blobs.subMap(target + "/", target + "0"));
        inside.forEach((path, blob) -> blobs.put(link + path.substring(target.length()), blob));
        return !inside.isEmpty();
    }

    /** Where a link leads; nowhere if that is outside the doc repo, or a folder above the link. */
    private static Optional<String> target(String link, String text) {
        Deque<String> names = new ArrayDeque<>(List.of(link.split("/", -1)));
        names.removeLast();
        for (String name : text.split("/", -1)) {
            if (name.equals("..")) {
                if (names.pollLast() == null) {
                    return Optional.empty();
                }
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        String target = String.join("/", names);
        return text.startsWith("/") || target.isEmpty() || link.startsWith(target + "/")
                ? Optional.empty()
                : Optional.of(target);
    }
}
