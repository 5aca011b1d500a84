package dev.inlay.build;

import dev.inlay.config.KnownErrors;
import dev.inlay.config.Settings;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.output.OutputFolder;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * What a build wrote and found.
 *
 * @param messages with the settings applied
 * @param known how many more were left out as known errors
 */
public record Outcome(List<Folder> folders, List<Message> messages, int known) {

    /** An output folder, with the number of files that are up to date in it and the names of those written anew. */
    public record Folder(Path path, int files, List<String> written) {
        static Folder of(OutputFolder folder) {
            return new Folder(folder.path(), folder.size(), folder.written());
        }
    }

    static Outcome of(Settings settings, List<Folder> folders, List<Message> found) {
        List<Message> shown = settings.apply(found);
        return new Outcome(
                folders.stream().sorted(Comparator.comparing(Folder::path)).toList(),
                shown,
                settings.graded(found).size() - shown.size());
    }

    /** The messages to print: those of severity info only on request. */
    public List<Message> shown(boolean verbose) {
        return messages.stream()
                .filter(message -> verbose || message.severity() != Severity.INFO)
                .toList();
    }

    /** A line for each folder, then the counts of messages. Paths are shown from the current folder where they lie below it. */
    public String summary() {
        StringBuilder text = new StringBuilder();
        for (Folder folder : folders) {
            int unchanged = folder.files - folder.written.size();
            text.append(shortened(folder.path))
                    .append(": ")
                    .append(count(folder.written.size(), "file"))
                    .append(" written")
                    .append(unchanged > 0 ? ", " + unchanged + " unchanged\n" : "\n");
        }
        text.append(count(count(Severity.ERROR), "error"))
                .append(", ")
                .append(count(count(Severity.WARNING), "warning"));
        if (count(Severity.INFO) > 0) {
            text.append(", ").append(count(Severity.INFO)).append(" info");
        }
        if (known > 0) {
            text.append("; ").append(known).append(" known, listed in ").append(KnownErrors.FILE);
        }
        return text.toString();
    }

    private static Path shortened(Path folder) {
        Path here = Path.of("").toAbsolutePath();
        return folder.startsWith(here) && !folder.equals(here) ? here.relativize(folder) : folder;
    }

    private long count(Severity severity) {
        return messages.stream()
                .filter(message -> message.severity() == severity)
                .count();
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
