package dev.inlay.output;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** File operations that stay inside one folder and follow no symbolic link below it. */
final class Disk {
    /** Java copies through a native buffer as large as each read or write, and keeps it. */
    private static final int STRETCH = 1 << 18;

    private static final int LARGEST = Integer.MAX_VALUE - STRETCH;

    private static final boolean CAN_REPLACE_MAPPED = File.separatorChar == '/';

    private final Path root;
    private final KnownFiles known;
    private final Set<Path> folders = ConcurrentHashMap.newKeySet();

    Disk(Path root) {
        this(root, KnownFiles.none());
    }

    Disk(Path root, KnownFiles known) {
        this.root = root;
        this.known = known;
        folders.add(root);
    }

    /** Whether a path names something below a folder, on every system. */
    static boolean isInside(String path) {
        String steps = "/" + path + "/";
        return !steps.contains("//")
                && !steps.contains("/./")
                && !steps.contains("/../")
                && path.indexOf('\\') < 0
                && path.indexOf(0) < 0;
    }

    Path resolve(String path) throws IOException {
        try {
            Path file = root.resolve(path);
            if (isInside(path) && file.startsWith(root)) {
                return file;
            }
        } catch (InvalidPathException e) {
            throw new IOException("this system cannot name such a file; if it has accents, set a UTF-8 locale", e);
        }
        throw new IOException("the path leads out of the output folder");
    }

    /** The bytes of a plain file; empty for anything else. */
    Optional<byte[]> read(String path) throws IOException {
        Path file = resolve(path);
        return isPlain(file) ? Optional.of(readAll(file)) : Optional.empty();
    }

    /**
     * The same, but a large file is mapped, so that it takes no room in the heap. Inlay replaces files and never writes into one,
     * so the bytes stay as they are. Windows would not let a mapped file be replaced.
     */
    Optional<ByteBuffer> view(String path) throws IOException {
        Path file = resolve(path);
        if (!CAN_REPLACE_MAPPED || file.toFile().length() < STRETCH || !isPlain(file)) {
            return read(path).map(ByteBuffer::wrap);
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return Optional.of(channel.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), LARGEST)));
        }
    }

    /** Whether a plain file has the bytes with a fingerprint. It is read only if its stamp is not known. */
    boolean holds(String path, String fingerprint) throws IOException {
        Path file = resolve(path);
        Optional<FileStamp> stamp = known.stamp(file);
        Optional<String> found =
                isFolder(requireNonNull(file.getParent())) ? known.recall(path, stamp) : Optional.empty();
        if (found.isEmpty()) {
            found = read(path).map(Fingerprint::of);
            found.ifPresent(read -> known.note(path, stamp, read));
        }
        return found.filter(fingerprint::equals).isPresent();
    }

    /** Replaces what is there, so that a link's other end is never touched. False if the file has these bytes already. */
    boolean write(String path, byte[] bytes, String fingerprint) throws IOException {
        Path file = resolve(path);
        makeFolder(requireNonNull(file.getParent()));
        try {
            create(file, bytes);
        } catch (FileAlreadyExistsException e) {
            if (holds(path, fingerprint)) {
                return false;
            }
            Files.delete(file);
            create(file, bytes);
        }
        note(path, fingerprint);
        return true;
    }

    /** Notes a file that has just been written. */
    void note(String path, String fingerprint) throws IOException {
        known.note(path, known.stamp(resolve(path)), fingerprint);
    }

    /** Deletes a plain file, and the folders that this leaves empty. */
    boolean delete(String path) throws IOException {
        Path file = resolve(path);
        if (!isPlain(file)) {
            return false;
        }
        Files.delete(file);
        known.forget(path);
        try {
            for (Path folder = file.getParent(); folder != null && !folder.equals(root); folder = folder.getParent()) {
                Files.delete(folder);
                folders.remove(folder);
            }
        } catch (DirectoryNotEmptyException stillInUse) {
            return true;
        }
        return true;
    }

    void makeFolder(Path folder) throws IOException {
        if (folders.contains(folder)) {
            return;
        }
        makeFolder(requireNonNull(folder.getParent()));
        try {
            Files.createDirectory(folder);
        } catch (FileAlreadyExistsException e) {
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                throw new IOException(folder + " is a symbolic link or a file, where a folder must be", e);
            }
        }
        folders.add(folder);
    }

    private static void create(Path file, byte[] bytes) throws IOException {
        try (var channel = Files.newByteChannel(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            for (int done = 0; done < bytes.length; ) {
                done += channel.write(ByteBuffer.wrap(bytes, done, Math.min(STRETCH, bytes.length - done)));
            }
        }
    }

    private static byte[] readAll(Path file) throws IOException {
        try (var channel = Files.newByteChannel(file)) {
            if (channel.size() > LARGEST) {
                throw new IOException("it is too large to be read");
            }
            byte[] bytes = new byte[(int) channel.size()];
            int done = 0;
            while (done < bytes.length) {
                int count = channel.read(ByteBuffer.wrap(bytes, done, Math.min(STRETCH, bytes.length - done)));
                if (count < 0) {
                    return Arrays.copyOf(bytes, done);
                }
                done += count;
            }
            return bytes;
        }
    }

    private boolean isPlain(Path file) {
        // File.isFile comes first because it reports a missing file without the cost of an exception.
        return file.toFile().isFile() && isFolder(requireNonNull(file.getParent())) && !Files.isSymbolicLink(file);
    }

    private boolean isFolder(Path folder) {
        if (folders.contains(folder)) {
            return true;
        }
        boolean plain =
                isFolder(requireNonNull(folder.getParent())) && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS);
        if (plain) {
            folders.add(folder);
        }
        return plain;
    }
}
