package dev.inlay.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Refusal;
import dev.inlay.source.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.AttributesNode;
import org.eclipse.jgit.attributes.AttributesRule;
import org.eclipse.jgit.diff.RawText;

/** What a checkout does to a file's bytes (gitattributes: {@code working-tree-encoding}, {@code ident} and line ends). */
final class Conversions {
    private static final Pattern IDENT = Pattern.compile("\\$Id: [0-9a-f]{40} \\$");

    private final WorkTree tree;
    private final Map<Path, List<AttributesRule>> rules = new ConcurrentHashMap<>();

    Conversions(WorkTree tree) {
        this.tree = tree;
    }

    /** A blob, which git keeps in UTF-8, in the encoding that its path has in the work tree. */
    byte[] encoded(String path, byte[] blob) {
        String name = encoding(path).toUpperCase(Locale.ROOT);
        if (name.isEmpty()) {
            return blob;
        }
        // Git gives a bare UTF-16 or UTF-32 a byte-order mark.
        boolean bare = name.matches("UTF-?(16|32)");
        String mark = bare || name.endsWith("-BOM") ? "\uFEFF" : "";
        try {
            Charset charset = Charset.forName(name.replaceFirst("-BOM$", "")
                            .replaceFirst("^UTF(?=\\d)", "UTF-")
                            .replace("LATIN-1", "LATIN1")
                    + (bare ? "LE" : ""));
            return (mark + new String(blob, UTF_8)).getBytes(charset);
        } catch (IllegalArgumentException unknown) {
            throw Refusal.of(
                    path + " has the working-tree-encoding " + name + ", which Java does not know",
                    "Give it its IANA name in .gitattributes.");
        }
    }

    /** The last matching line holds, and a deeper file's lines come later. */
    private String encoding(String path) {
        String found = "";
        int start = 0;
        do {
            found = encoding(
                    tree.top().resolve(path.substring(0, start) + ".gitattributes"), path.substring(start), found);
            start = path.indexOf('/', start) + 1;
        } while (start > 0);
        return encoding(tree.repository().getCommonDirectory().toPath().resolve("info/attributes"), path, found);
    }

    private String encoding(Path attributes, String path, String otherwise) {
        String found = otherwise;
        for (AttributesRule rule : rules.computeIfAbsent(attributes, Conversions::read)) {
            for (Attribute attribute : rule.getAttributes()) {
                if (attribute.getKey().equals("working-tree-encoding") && rule.isMatch(path, false)) {
                    found = Objects.requireNonNullElse(attribute.getValue(), "");
                }
            }
        }
        return found;
    }

    private static List<AttributesRule> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(file)) {
            AttributesNode node = new AttributesNode();
            node.parse(in);
            return node.getRules();
        } catch (IOException e) {
            throw WorkTree.unreadable(e);
        }
    }

    /** Committed bytes with the line ends and the expanded {@code $Id$} of the working file. */
    static byte[] like(byte[] working, byte[] committed) {
        if (RawText.isBinary(working) || RawText.isBinary(committed)) {
            return wideLike(working, committed);
        }
        return like(new String(working, ISO_8859_1), new String(committed, ISO_8859_1))
                .getBytes(ISO_8859_1);
    }

    /** Text in UTF-16 looks binary to git. */
    private static byte[] wideLike(byte[] working, byte[] committed) {
        if (!isWide(working) || !isWide(committed)) {
            return committed;
        }
        try {
            SourceText model = SourceText.decode(working);
            return model.encode(like(model.text(), SourceText.decode(committed).text()));
        } catch (SourceText.Undecodable e) {
            return committed;
        }
    }

    private static boolean isWide(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(2, bytes.length), ISO_8859_1);
        return Set.of("\u00ff\u00fe", "\u00fe\u00ff", "<\0", "\0<").contains(start);
    }

    private static String like(String working, String committed) {
        String text =
                working.contains("\r\n") && !committed.contains("\r\n") ? committed.replace("\n", "\r\n") : committed;
        Matcher ident = IDENT.matcher(working);
        return ident.find() ? text.replace("$Id$", ident.group()) : text;
    }
}
