package dev.inlay.rules.format;

import dev.inlay.config.RepoRoot;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The forms in which {@code check} reports. */
public enum Format {
    TEXT,
    JSON,
    MARKDOWN,
    GITHUB,
    GITLAB,
    SARIF,
    HTML,
    OXYGEN;

    /** The format that a user named. */
    public static Format named(String name) {
        List<String> names = Stream.of(values())
                .map(format -> format.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw Refusal.wrongCall(
                    "there is no format '" + name + "'",
                    NearMiss.offer(name, names) + "The formats are: " + String.join(", ", names) + ".");
        }
        return values()[index];
    }

    /** For the doc repo that the current folder is in. */
    public String write(Outcome outcome) {
        return text(outcome, RepoRoot.around(Path.of("")));
    }

    /**
     * An outcome in this format.
     *
     * @param root the doc repo's folder
     */
    public String text(Outcome outcome, Path root) {
        return switch (this) {
            case TEXT -> outcome.text();
            case JSON -> CheckJson.write(CheckJson.of(outcome));
            case MARKDOWN -> Comment.of(outcome);
            case GITHUB -> Annotations.github(outcome);
            case GITLAB -> CheckJson.write(Annotations.gitlab(outcome));
            case SARIF -> CheckJson.write(Annotations.sarif(outcome));
            case OXYGEN -> OxygenMessages.of(outcome, root);
            case HTML -> DiffPage.of(outcome);
        };
    }

    /** Writes it to a file, for the doc repo that the current folder is in. */
    public void write(Outcome outcome, Path file) {
        save(write(outcome), file);
    }

    /** Writes a format's text to a file, making the folder if need be. */
    public static void save(String text, Path file) {
        try {
            Files.createDirectories(
                    Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
            Files.writeString(file, text);
        } catch (IOException e) {
            throw Refusal.of(
                    file + " cannot be written: " + e.getMessage(), "Name a file in a folder that you may write to.");
        }
    }
}
