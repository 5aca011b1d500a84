package dev.inlay.resolve.lookup;

import dev.inlay.source.Address;
import dev.inlay.source.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files that a publication copies as they are, and where any source lands in the output folder. One thread adds to it. */
public final class Assets {
    private final Sources sources;
    private final String mapFolder;
    private final Map<String, String> copied = new HashMap<>();

    public Assets(Sources sources, String map) {
        this.sources = sources;
        this.mapFolder = Address.folder(map);
    }

    /** Notes a file to be copied, and gives its output path. */
    public String add(String source) {
        String path = place(source);
        copied.put(path, source);
        return path;
    }

    /**
     * The path as seen from the root map's folder. One from above that folder loses its {@code ../} steps, and is set
     * apart if a nearer file would then have its name. So no address depends on what else is published.
     */
    public String place(String source) {
        String folder = mapFolder;
        List<String> nearer = new ArrayList<>();
        while (!source.startsWith(folder)) {
            nearer.add(folder);
            folder = Address.folder(folder.substring(0, folder.length() - 1));
        }
        String path = source.substring(folder.length());
        while (path.startsWith("../") || path.startsWith("/")) {
            path = path.substring(path.indexOf('/') + 1);
        }
        for (String other : nearer) {
            if (sources.exists(other + path)) {
                return "up" + nearer.size() + "/" + path;
            }
        }
        return path;
    }

    /** A peer's path as seen from the output folder; it may lead out of it. */
    public String beside(Address address) {
        return Address.relative(mapFolder, address.href());
    }

    public Map<String, String> copied() {
        return copied;
    }
}
