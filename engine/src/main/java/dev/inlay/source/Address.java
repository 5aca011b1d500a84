package dev.inlay.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Locale;

/**
 * A reference to a file of the doc repo, and the arithmetic of {@code href} values.
 *
 * @param file decoded and normalised; starts with {@code ../} or {@code /} if it leaves the repo
 * @param fragment decoded; may be empty
 */
public record Address(String file, String fragment) {
    private static final String UNRESERVED = "-._~/!$&'()*+,;=@";

    /** What an href means when it is written in a file. */
    public static Address of(String from, String href) {
        String clean = href.strip();
        int hash = clean.indexOf('#');
        String name = decode(hash < 0 ? clean : clean.substring(0, hash)).replace('\\', '/');
        String fragment = hash < 0 ? "" : decode(clean.substring(hash + 1));
        if (name.isEmpty()) {
            return new Address(from, fragment);
        }
        if (name.startsWith("/") || name.indexOf(':') == 1 || name.regionMatches(true, 0, "file:", 0, 5)) {
            return new Address(name.startsWith("/") ? name : "/" + name, fragment);
        }
        return new Address(normalise(below(folder(from), name)), fragment);
    }

    /** Most hrefs climb out of their folder first, and are then plain, which spares taking them apart. */
    private static String below(String folder, String name) {
        int end = folder.length();
        int start = 0;
        boolean canClimb = !folder.contains("./") && !folder.contains("//") && !folder.startsWith("/");
        while (canClimb && end > 0 && name.startsWith("../", start)) {
            end = folder.lastIndexOf('/', end - 2) + 1;
            start += "../".length();
        }
        return name.startsWith("/", start)
                ? folder + name
                : folder.substring(0, end).concat(name.substring(start));
    }

    /** The fragment without the element that it may name. */
    public String topic() {
        int slash = fragment.indexOf('/');
        return slash < 0 ? fragment : fragment.substring(0, slash);
    }

    public boolean leavesRepo() {
        return file.startsWith("/") || file.startsWith("../") || file.equals("..");
    }

    /** As an href from the top. */
    public String href() {
        return fragment.isEmpty() ? encode(file) : encode(file) + "#" + encode(fragment);
    }

    /** Whether an href names its scheme or its host. A drive letter is no scheme. */
    public static boolean isExternal(String href) {
        String clean = href.stripLeading();
        for (int i = 0; i < clean.length(); i++) {
            char c = clean.charAt(i);
            if (c == ':') {
                return i > 1;
            }
            if (!isLetter(c) && (i == 0 || !(isDigit(c) || c == '+' || c == '-' || c == '.'))) {
                break;
            }
        }
        return clean.startsWith("//");
    }

    /** The folder of a path with its closing slash; empty at the top. */
    public static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** The extension of a path in lower case, without its dot; empty if it has none. */
    public static String extension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The path without its extension. */
    public static String stem(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(0, dot) : path;
    }

    /** The href that leads from a file (a plain path) to an href from the top. */
    public static String relative(String fromFile, String href) {
        String folder = encode(folder(fromFile));
        int up = 0;
        while (!href.startsWith(folder)) {
            folder = folder(folder.substring(0, folder.length() - 1));
            up++;
        }
        return "../".repeat(up) + href.substring(folder.length());
    }

    /** Without empty, {@code .} and inner {@code ..} steps. */
    public static String normalise(String path) {
        if (!path.contains("./") && !path.contains("//") && !path.endsWith(".") && !path.endsWith("/")) {
            return path;
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
                steps.removeLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** Percent-encodes a path; slashes stay. */
    public static String encode(String path) {
        int plain = 0;
        while (plain < path.length() && isPlain(path.charAt(plain))) {
            plain++;
        }
        if (plain == path.length()) {
            return path;
        }
        StringBuilder encoded = new StringBuilder();
        for (byte b : path.getBytes(UTF_8)) {
            if (b >= 0 && isPlain((char) b)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return encoded.toString();
    }

    /** Undoes percent-encoding. A {@code %} that starts no escape stands for itself, as writers mean it to. */
    public static String decode(String href) {
        if (href.indexOf('%') < 0) {
            return href;
        }
        byte[] in = href.getBytes(UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int i = 0;
        while (i < in.length) {
            if (in[i] == '%'
                    && i + 2 < in.length
                    && HexFormat.isHexDigit(in[i + 1])
                    && HexFormat.isHexDigit(in[i + 2])) {
                out.write(HexFormat.fromHexDigit(in[i + 1]) * 16 + HexFormat.fromHexDigit(in[i + 2]));
                i += 3;
            } else {
                out.write(in[i++]);
            }
        }
        return out.toString(UTF_8);
    }

    private static boolean isPlain(char c) {
        return isLetter(c) || isDigit(c) || UNRESERVED.indexOf(c) >= 0;
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    @Override
    public String toString() {
        return fragment.isEmpty() ? file : file + "#" + fragment;
    }
}
