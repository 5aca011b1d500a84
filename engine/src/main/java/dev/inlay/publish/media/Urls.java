package dev.inlay.publish.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Addresses that writers give for things outside the doc repo. */
public final class Urls {
    private static final Pattern SCRIPT = Pattern.compile("(?i)(javascript|vbscript|livescript|data|blob):.*");
    private static final String UNSAFE = " \"<>\\^`{|}";
    /** Enough characters for the longest scheme in {@link #SCRIPT} and its colon. */
    private static final int SCHEME = 12;

    private Urls() {}

    /** Browsers skip control characters and spaces in a scheme, so they are skipped here too. */
    public static boolean isScript(String href) {
        StringBuilder bare = new StringBuilder();
        href.chars().filter(c -> c > ' ').limit(SCHEME).forEach(c -> bare.append((char) c));
        return SCRIPT.matcher(bare).matches();
    }

    /** The address with what a URL cannot hold percent-encoded. */
    public static String clean(String href) {
        StringBuilder out = new StringBuilder();
        for (byte unit : href.getBytes(UTF_8)) {
            if (unit < ' ' || UNSAFE.indexOf(unit) >= 0) {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
            } else {
                out.append((char) unit);
            }
        }
        return out.toString();
    }
}
