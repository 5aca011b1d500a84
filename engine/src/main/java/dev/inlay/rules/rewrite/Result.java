package dev.inlay.rules.rewrite;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.records.Transaction;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** What an operation would do to the files, proved but not yet written. */
public final class Result {
    private final Snapshot before;
    private final Snapshot after;
    private final String summary;

    Result(Snapshot before, Snapshot after, String summary) {
        this.before = before;
        this.after = after;
        this.summary = summary;
    }

    /** The doc repo as it would then be. */
    public Snapshot state() {
        return after;
    }

    /** What the operation did, in a few lines. */
    public String summary() {
        return summary;
    }

    /** The files that it adds, changes or deletes, sorted. */
    public Set<String> files() {
        return before.differences(after);
    }

    /** The answer for programs, which {@link #finish} gives to people. With a dry run, each file has its diff. */
    public JsonObject json(boolean dryRun) {
        JsonArray files = new JsonArray();
        for (String file : files()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("file", file);
            entry.addProperty("change", fate(file).strip());
            if (dryRun) {
                entry.addProperty("diff", diff(file));
            }
            files.add(entry);
        }
        JsonObject json = new JsonObject();
        json.addProperty("summary", summary);
        json.addProperty("written", !dryRun);
        json.add("files", files);
        return json;
    }

    /** Writes every file or none, or with a dry run only shows the diff. Gives the text for the user. */
    public String finish(boolean dryRun) {
        Map<String, byte[]> written = new TreeMap<>();
        Set<String> deleted = new TreeSet<>();
        StringBuilder text = new StringBuilder(summary + "\n");
        for (String file : files()) {
            if (after.sources().exists(file)) {
                written.put(file, after.units().bytes(file));
            } else {
                deleted.add(file);
            }
            text.append(dryRun ? diff(file) : "  " + fate(file) + " " + file + "\n");
        }
        if (dryRun) {
            return text + "This was a dry run: nothing was written.\n";
        }
        if (!written.isEmpty() || !deleted.isEmpty()) {
            Transaction.commit(before.repo().root(), before.sources(), written, deleted);
        }
        return text.toString();
    }

    private String fate(String file) {
        if (!after.sources().exists(file)) {
            return "deleted";
        }
        return before.sources().exists(file) ? "changed" : "added  ";
    }

    private String diff(String file) {
        Optional<RawText> old = lines(before, file);
        Optional<RawText> now = lines(after, file);
        String from = before.sources().exists(file) ? "a/" + file : "/dev/null";
        String to = after.sources().exists(file) ? "b/" + file : "/dev/null";
        String head = "--- " + from + "\n+++ " + to + "\n";
        if (old.isEmpty() || now.isEmpty()) {
            return head + "Binary files differ\n";
        }
        ByteArrayOutputStream hunks = new ByteArrayOutputStream();
        try (DiffFormatter formatter = new DiffFormatter(hunks)) {
            formatter.format(
                    new HistogramDiff().diff(RawTextComparator.DEFAULT, old.get(), now.get()), old.get(), now.get());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return head + hunks.toString(UTF_8);
    }

    private static Optional<RawText> lines(Snapshot state, String file) {
        return state.sources().exists(file)
                ? state.units()
                        .text(file)
                        .map(source -> new RawText(source.text().getBytes(UTF_8)))
                : Optional.of(RawText.EMPTY_TEXT);
    }
}
