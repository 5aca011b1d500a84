package dev.inlay.source;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A doc repo's files, with files from its Maven dependencies mounted beside them.
 *
 * @param mounted by their paths under {@link Library#FOLDER}
 */
public record MountedSources(Sources base, List<Library> libraries, Map<String, byte[]> mounted) implements Sources {
    @Override
    public Set<String> files() {
        Set<String> files = new TreeSet<>(base.files());
        files.addAll(mounted.keySet());
        return files;
    }

    @Override
    public boolean exists(String path) {
        return mounted.containsKey(path) || base.exists(path);
    }

    @Override
    public boolean isUnsaved(String path) {
        return base.isUnsaved(path);
    }

    @Override
    public byte[] read(String path) throws IOException {
        byte[] bytes = mounted.get(path);
        return bytes == null ? base.read(path) : bytes.clone();
    }

    @Override
    public Sources around(Sources other) {
        return other instanceof MountedSources ? other : new MountedSources(other, libraries, mounted);
    }
}
