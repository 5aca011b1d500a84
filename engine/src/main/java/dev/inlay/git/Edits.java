package dev.inlay.git;

import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;

/**
 * How the working files differ from a commit's, as git would see it: line ends that a checkout converts, files in Git
 * LFS and ignored files are no edits.
 *
 * @param before the committed bytes of each file that was edited or deleted, with the working file's line ends
 * @param added the files that are new
 */
record Edits(Map<String, byte[]> before, Set<String> added) {
    private static final Pattern LFS_POINTER =
            Pattern.compile("(?s)version https://git-lfs\\S+\n.{0,400}?oid sha256:([0-9a-f]{64})\n.{0,400}");

    static Edits between(WorkTree tree, CommitSources commit, Sources working) throws IOException {
        Map<String, byte[]> before = new TreeMap<>();
        Index index = new Index(tree);
        Set<String> listed = working.files();
        for (String file : commit.files()) {
            if (!listed.contains(file) && !working.exists(file)) {
                before.put(file, commit.read(file));
            } else if (working.isUnsaved(file) || !index.vouchesFor(file, commit.id(file))) {
                byte[] now = working.read(file);
                if (!id(now).equals(commit.id(file))) {
                    byte[] then = withLineEndsOf(now, commit.read(file));
                    if (!Arrays.equals(then, now) && !isPointerTo(then, now)) {
                        before.put(file, then);
                    }
                }
            }
        }
        Set<String> added = new TreeSet<>(listed);
        added.removeAll(commit.files());
        added.removeAll(ignored(tree, index, added));
        return new Edits(before, added);
    }

    private static ObjectId id(byte[] bytes) {
        try (ObjectInserter.Formatter formatter = new ObjectInserter.Formatter()) {
            return formatter.idFor(Constants.OBJ_BLOB, bytes);
        }
    }

    private static byte[] withLineEndsOf(byte[] model, byte[] bytes) {
        if (RawText.isBinary(model)
                || RawText.isBinary(bytes)
                || !RawText.isCrLfText(model)
                || RawText.isCrLfText(bytes)) {
            return bytes;
        }
        return new String(bytes, StandardCharsets.ISO_8859_1)
                .replace("\n", "\r\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static boolean isPointerTo(byte[] pointer, byte[] content) {
        if (pointer.length > 1024) {
            return false;
        }
        Matcher matcher = LFS_POINTER.matcher(new String(pointer, StandardCharsets.ISO_8859_1));
        try {
            return matcher.matches()
                    && matcher.group(1)
                            .equals(HexFormat.of()
                                    .formatHex(
                                            MessageDigest.getInstance("SHA-256").digest(content)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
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

        boolean vouchesFor(String file, ObjectId id) throws IOException {
            DirCacheEntry entry = entries.getEntry(tree.prefix() + file);
            if (entry == null || entry.getStage() != 0 || !entry.getObjectId().equals(id)) {
                return false;
            }
            BasicFileAttributes now =
                    Files.readAttributes(tree.top().resolve(tree.prefix() + file), BasicFileAttributes.class);
            Instant time = now.lastModifiedTime().toInstant();
            return now.size() == entry.getLength()
                    && time.equals(entry.getLastModifiedInstant())
                    && time.isBefore(written);
        }
    }
}
