package dev.inlay.config;

import dev.inlay.source.Address;
import dev.inlay.source.Sources;
import java.util.regex.Pattern;

/** Reads the paths in settings, which people write with backslashes, {@code ./} and {@code %20} too. */
final class RepoPaths {
    private static final Pattern ABSOLUTE = Pattern.compile("^(/|[A-Za-z][A-Za-z0-9+.-]*:)");

    private RepoPaths() {}

    /** The path within the doc repo of what a file names; it starts with {@code ../} or is absolute if it lies outside. */
    static String resolve(Sources sources, String from, String written) {
        String plain = join(from, written);
        String decoded = join(from, Address.decode(written));
        return !sources.exists(plain) && sources.exists(decoded) ? decoded : plain;
    }

    static boolean isOutside(String path) {
        return path.equals("..")
                || path.startsWith("../")
                || ABSOLUTE.matcher(path).find();
    }

    static String join(String from, String written) {
        String path = written.strip().replace('\\', '/');
        return ABSOLUTE.matcher(path).find() ? path : Address.normalise(Address.folder(from) + path);
    }
}
