package dev.inlay.config;

import dev.inlay.source.Address;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** A context's name is also a folder's, a part of addresses and a word in commands, so it must be safe as each. */
public final class ContextNames {
    private static final int LONGEST = 100;
    private static final Pattern SAFE = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]*(?<!\\.)");

    /** The site's own files, and the names that Windows keeps for devices. */
    private static final Pattern RESERVED =
            Pattern.compile("(?i)reuse|.*\\.(html|xml|txt|css|js|json)|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Set<String> taken = new HashSet<>();

    static boolean isSafe(String name) {
        return name.length() <= LONGEST
                && SAFE.matcher(name).matches()
                && !RESERVED.matcher(name).matches();
    }

    /** The safe name nearest to some text. */
    static String safe(String text) {
        String name = text.substring(0, Math.min(text.length(), LONGEST - 10))
                .replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "-")
                .replaceAll("^[\\p{M}._-]+|[.-]+$", "");
        if (name.isEmpty()) {
            return "docs";
        }
        return isSafe(name) ? name : name.replace('.', '-') + "-docs";
    }

    /** A map's file name without its folder and its extension. */
    public static String ofMap(String map) {
        return Address.stem(map.substring(Address.folder(map).length()));
    }

    /** Takes a name; false if it was taken, in any case, since some file systems do not tell case apart. */
    boolean take(String name) {
        return taken.add(Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
    }

    /** Takes a safe name that is still free, as near to the text as can be. */
    public String invent(String text) {
        String name = safe(text);
        String free = name;
        for (int n = 2; !take(free); n++) {
            free = name + "-" + n;
        }
        return free;
    }
}
