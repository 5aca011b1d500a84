package dev.inlay.init;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes files that do not exist yet, and keeps an account for the user. */
final class NewFiles {
    private final Path folder;
    private final List<String> account = new ArrayList<>();

    NewFiles(Path folder) {
        this.folder = folder;
    }

    /** A template of this package, with each {@code @name@} filled in. */
    static String template(String name, Map<String, String> values) throws IOException {
        try (InputStream in = requireNonNull(NewFiles.class.getResourceAsStream(name), name)) {
            return Pattern.compile("@(\\w+)@")
                    .matcher(new String(in.readAllBytes(), UTF_8))
                    .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group())));
        }
    }

    /** Whether it was written; if the file is there, the account says so. */
    boolean write(Path file, String text) throws IOException {
        boolean written = writeQuietly(file, text.getBytes(UTF_8));
        if (written) {
            say("Wrote " + name(file));
        } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            say("Kept " + name(file) + " as it is");
        }
        return written;
    }

    /** Adds lines at the end of a file, which need not exist. */
    void append(Path file, String lines) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            write(file, lines);
            return;
        }
        String old = new String(Files.readAllBytes(file), UTF_8);
        String added = (old.isEmpty() || old.endsWith("\n") ? "\n" : "\n\n") + lines;
        Files.writeString(file, old.contains("\r\n") ? added.replace("\n", "\r\n") : added, StandardOpenOption.APPEND);
        say("Added lines to " + name(file));
    }

    /** For one of many files, which the account names together. */
    boolean writeQuietly(Path file, byte[] bytes) throws IOException {
        Path parent = requireNonNull(file.getParent());
        for (Path step = parent; step != null && !folder.startsWith(step); step = step.getParent()) {
            if (Files.isSymbolicLink(step)) {
                say("Left out " + name(file) + ", since " + name(step) + " is a symbolic link");
                return false;
            }
        }
        Files.createDirectories(parent);
        try {
            Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            return false;
        } catch (IOException e) {
            // A later run would take half a file for the user's own.
            Files.deleteIfExists(file);
            throw e;
        }
        return true;
    }

    void say(String line) {
        account.add(line);
    }

    List<String> account() {
        return List.copyOf(account);
    }

    private Path name(Path file) {
        return folder.relativize(file);
    }
}
