package dev.inlay.init;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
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
        Path parent = requireNonNull(file.getParent());
        for (Path step = parent; step != null && !folder.startsWith(step); step = step.getParent()) {
            if (Files.isSymbolicLink(step)) {
                say("Left out " + name(file) + ", since " + name(step) + " is a symbolic link");
                return false;
            }
        }
        Files.createDirectories(parent);
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            say("Kept " + name(file) + " as it is");
            return false;
        } catch (IOException e) {
            // A later run would take half a file for the user's own.
            Files.deleteIfExists(file);
            throw e;
        }
        say("Wrote " + name(file));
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
