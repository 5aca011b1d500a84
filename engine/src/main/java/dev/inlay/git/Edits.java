package dev.inlay.git;

import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;

/**
 * How the working files differ from a commit's, as git would see it: what a checkout converts or leaves out, files in
 * Git LFS and ignored files are no edits.
 *
 * @param before the committed bytes of each file that was edited or deleted, with the working file's line ends
 * @param added the files that are new
 */
public record Edits(Map<String, byte[]> before, Set<String> added) {
    static Edits between(WorkTree tree, CommitSources commit, Sources working, Set<String> outsideCone)
            throws IOException {
        Map<String, byte[]> before = new TreeMap<>();
        Index index = new Index(tree);
        Set<String> listed = working.files();
        for (String file : commit.files()) {
            if (!listed.contains(file) && !working.exists(file)) {
                if (!outsideCone.contains(file)) {
                    before.put(file, commit.read(file));
                }
            } else if (working.isUnsaved(file) || !index.vouchesFor(file, commit.id(file))) {
                byte[] now = working.read(file);
                if (!id(now).equals(commit.id(file))) {
                    byte[] then = Conversions.like(now, commit.read(file));
                    if (!Arrays.equals(then, now) && !StandIn.isPointerTo(then, now)) {
                        before.put(file, then);
                    }
                }
            }
        }
        Set<String> added = new TreeSet<>(listed);
        added.removeAll(commit.files());
        added.removeIf(file -> commit.lacking().keySet().stream().anyMatch(file::startsWith));
        added.removeAll(ignored(tree, index, added));
        return new Edits(before, added);
    }

    private static ObjectId id(byte[] bytes) {
        try (ObjectInserter.Formatter formatter = new ObjectInserter.Formatter()) {
            return formatter.idFor(Constants.OBJ_BLOB, bytes);
        }
    }

    private static Set<String> ignored(WorkTree tree, Index index, Set<String> files) throws IOException {
        List<String> untracked = files.stream()
                .filter(file -> !index.has(file) && !file.startsWith(".inlay/"))
                .map(file -> tree.prefix() + file)
                .toList();
        Set<String> ignored = new HashSet<>();
        if (untracked.isEmpty()) {
            return ignored;
        }
        try (TreeWalk walk = new TreeWalk(tree.repository())) {
            FileTreeIterator folder = new FileTreeIterator(tree.repository());
            folder.setWalkIgnoredDirectories(true);
            walk.addTree(folder);
            walk.setRecursive(true);
            walk.setFilter(PathFilterGroup.createFromStrings(untracked));
            while (walk.next()) {
                if (walk.getPathString().startsWith(tree.prefix())
                        && walk.getTree(0, FileTreeIterator.class).isEntryIgnored()) {
                    ignored.add(walk.getPathString().substring(tree.prefix().length()));
                }
            }
        }
        return ignored;
    }

    /** Git's record of each file's size and time, which saves reading the files that nobody touched. */
    private static final class Index {
        private final WorkTree tree;
        private final DirCache entries;
        private final Instant written;

        Index(WorkTree tree) throws IOException {
            this.tree = tree;
            DirCache read;
            try {
                read = tree.repository().readDirCache();
            } catch (IOException e) {
                // JGit reads no split or sparse index. Comparing every file gives the same answer.
                read = DirCache.newInCore();
            }
            entries = read;
            written = Instant.ofEpochMilli(tree.repository().getIndexFile().lastModified());
        }

        boolean has(String file) {
            return entries.findEntry(tree.prefix() + file) >= 0;
        }

        boolean vouchesFor(String file, ObjectId id) {
            DirCacheEntry entry = entries.getEntry(tree.prefix() + file);
            if (entry == null || entry.getStage() != 0 || !entry.getObjectId().equals(id)) {
                return false;
            }
            Path path = tree.top().resolve(tree.prefix() + file);
            BasicFileAttributes now;
            try {
                now = Files.readAttributes(path, BasicFileAttributes.class);
            } catch (IOException gone) {
                return false;
            }
            Instant time = now.lastModifiedTime().toInstant();
            return now.size() == entry.getLength()
                    && time.equals(entry.getLastModifiedInstant())
                    && time.isBefore(written);
        }
    }
}
