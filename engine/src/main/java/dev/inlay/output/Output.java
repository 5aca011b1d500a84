package dev.inlay.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One part of an {@link OutputFolder}. Paths are relative to the folder, with {@code /}. Safe for many threads. */
public final class Output {
    private final String part;
    private final Path folder;
    private final Disk disk;
    private final Manifest manifest;
    private final Set<String> current = ConcurrentHashMap.newKeySet();
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    Output(String part, Path folder, Disk disk, Manifest manifest) {
        this.part = part;
        this.folder = folder;
        this.disk = disk;
        this.manifest = manifest;
    }

    /** Notes at once many files that are about to be written, which spares noting each by itself. */
    public void expect(Collection<String> paths) {
        try {
            manifest.announce(
                    paths.stream().map(path -> new Manifest.Key(part, path)).toList());
        } catch (IOException e) {
            throw OutputFolder.refusal(folder, e);
        }
    }

    /** Writes a file, unless it has these bytes already. */
    public void write(String path, byte[] bytes) {
        write(path, "", bytes);
    }

    /** Makes and writes a file, unless it is intact and was made from the same input. */
    public void write(String path, Fingerprint input, Supplier<byte[]> maker) {
        if (!keep(path, input)) {
            write(path, input, maker.get());
        }
    }

    /** Writes a file and notes all that it was made from, for {@link #keep}. */
    public void write(String path, Fingerprint input, byte[] bytes) {
        write(path, input.toString(), bytes);
    }

    /** Keeps a file if it is intact and was made from the same input. If not, the caller must write it. */
    public boolean keep(String path, Fingerprint input) {
        String wanted = input.toString();
        return keep(path, made -> made.input().equals(wanted));
    }

    /** Keeps a file if it is intact and in the {@link #state} that it once had. */
    public boolean keepAs(String path, String state) {
        return keep(path, made -> made.state().equals(state));
    }

    private boolean keep(String path, Predicate<Manifest.Made> wanted) {
        Manifest.Made made = manifest.files().get(new Manifest.Key(part, path));
        try {
            boolean good = made != null && wanted.test(made) && disk.holds(path, made.output());
            if (good) {
                current.add(path);
            }
            return good;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** What a file was made from and what it holds; empty if this build has neither written nor kept it. */
    public Optional<String> state(String path) {
        return Optional.ofNullable(manifest.files().get(new Manifest.Key(part, path)))
                .filter(made -> current.contains(path))
                .map(Manifest.Made::state);
    }

    /** A hash of the path and the {@link #state} of each file that the part has. */
    public String digest() {
        long sum = 0;
        for (Map.Entry<Manifest.Key, Manifest.Made> file : manifest.files().entrySet()) {
            if (file.getKey().part().equals(part)) {
                Manifest.Made made = file.getValue();
                sum += new Fingerprint()
                        .add(file.getKey().path())
                        .add(made.input())
                        .add(made.output())
                        .value();
            }
        }
        return Long.toHexString(sum);
    }

    /** Keeps all its files, if they are intact and are those of a {@link #digest}. If not, the caller must write them. */
    public boolean keepAll(String digest) {
        boolean good = digest.equals(digest()) && paths().parallelStream().allMatch(path -> keep(path, made -> true));
        if (!good) {
            current.clear();
        }
        return good;
    }

    /** The files that the part has. */
    public List<String> paths() {
        List<String> paths = new ArrayList<>();
        for (Manifest.Key key : manifest.files().keySet()) {
            if (key.part().equals(part)) {
                paths.add(key.path());
            }
        }
        return paths;
    }

    /** The bytes of a file of the cache, if it is intact and was made from this input. They outlast the file. */
    public Optional<ByteBuffer> view(String path, Fingerprint input) {
        Manifest.Made made = manifest.files().get(new Manifest.Key(part, path));
        try {
            return made == null || !made.input().equals(input.toString())
                    ? Optional.empty()
                    : disk.view(path).filter(bytes -> Fingerprint.of(bytes).equals(made.output()));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** The bytes that were last written to a file, if it still has them. */
    public Optional<byte[]> read(String path) {
        Manifest.Made made = manifest.files().get(new Manifest.Key(part, path));
        try {
            return disk.read(path)
                    .filter(bytes -> made != null && Fingerprint.of(bytes).equals(made.output()));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Removes the files that an earlier build wrote in this part and this one did not. Call it only after a whole build. */
    public void finish() {
        if (current.containsAll(paths())) {
            return;
        }
        Set<String> owned = new HashSet<>();
        List<Manifest.Key> stale = new ArrayList<>();
        for (Manifest.Key key : manifest.files().keySet()) {
            if (key.part().equals(part) && !current.contains(key.path())) {
                stale.add(key);
            } else {
                owned.add(key.path());
            }
        }
        Map<String, String> folded = new HashMap<>();
        owned.forEach(path -> folded.put(path.toLowerCase(Locale.ROOT), path));
        for (Manifest.Key key : stale) {
            try {
                if (Disk.isInside(key.path())
                        && !owned.contains(key.path())
                        && !isSameFile(key.path(), folded.get(key.path().toLowerCase(Locale.ROOT)))) {
                    disk.delete(key.path());
                }
                manifest.files().remove(key);
            } catch (IOException e) {
                throw OutputFolder.refusal(folder + "/" + key.path(), e);
            }
        }
    }

    Set<String> written() {
        return written;
    }

    int size() {
        return current.size();
    }

    /** On a disk that ignores case, a file whose name changed only in case is still the one file. */
    private boolean isSameFile(String path, @Nullable String other) throws IOException {
        return other != null
                && Files.exists(disk.resolve(path))
                && Files.exists(disk.resolve(other))
                && Files.isSameFile(disk.resolve(path), disk.resolve(other));
    }

    private void write(String path, String input, byte[] bytes) {
        Manifest.Key key = new Manifest.Key(part, path);
        try {
            if (path.equalsIgnoreCase(Manifest.NAME)) {
                throw new IOException("Inlay keeps this name for itself");
            }
            String fingerprint = Fingerprint.of(bytes);
            Manifest.Made last = manifest.files().get(key);
            if (last == null || !last.output().equals(fingerprint) || !disk.holds(path, fingerprint)) {
                manifest.claim(key);
                if (disk.write(path, bytes, fingerprint)) {
                    written.add(path);
                }
            }
            manifest.files().put(key, new Manifest.Made(input, fingerprint));
            current.add(path);
        } catch (IOException e) {
            throw OutputFolder.refusal(folder + "/" + path, e);
        }
    }
}
