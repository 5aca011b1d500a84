package dev.inlay.source;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Sources as they would be after some files were written and others deleted. */
public final class OverlaySources implements Sources {
    private final Sources base;
    private final Map<String, byte[]> written;
    private final Set<String> deleted;

    public OverlaySources(Sources base, Map<String, byte[]> written, Set<String> deleted) {
        this.base = base;
        this.written = Map.copyOf(written);
        this.deleted = Set.copyOf(deleted);
    }

    public Sources base() {
        return base;
    }

    /** Whether a path is neither written nor deleted. */
    public boolean showsBase(String path) {
        return !written.containsKey(path) && !deleted.contains(path);
    }

    @Override
    public Set<String> files() {
        Set<String> listed = base.files();
        if (deleted.isEmpty() && listed.containsAll(written.keySet())) {
            return listed;
        }
        Set<String> files = new TreeSet<>(listed);
        files.removeAll(deleted);
        files.addAll(written.keySet());
        return files;
    }

    @Override
    public boolean exists(String path) {
        return written.containsKey(path) || (!deleted.contains(path) && base.exists(path));
    }

    @Override
    public boolean isUnsaved(String path) {
        return written.containsKey(path) || base.isUnsaved(path);
    }

    @Override
    public List<Library> libraries() {
        return base.libraries();
    }

    @Override
    public byte[] read(String path) throws IOException {
        byte[] bytes = written.get(path);
        if (bytes != null) {
            return bytes.clone();
        }
        if (deleted.contains(path)) {
            throw new NoSuchFileException(path);
        }
        return base.read(path);
    }
}
