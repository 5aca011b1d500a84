package dev.inlay.cache;

import dev.inlay.output.FileStamp;
import dev.inlay.output.KnownFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The answers that a run got about the sources, with the stamps by which they can be checked quickly. */
public record ReadRecord(Map<String, String> answers, Map<String, KnownFiles.Known> files) {
    /** The paths whose answer no longer holds. */
    public Set<String> stale(RecordedSources now) {
        return answers.entrySet().parallelStream()
                .filter(answer -> !now.stillAnswers(answer.getKey(), answer.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    public void write(CacheWriter out) {
        out.list(answers.entrySet(), answer -> {
            out.text(answer.getKey());
            out.name(answer.getValue());
        });
        writeFiles(files, out);
    }

    public static ReadRecord read(CacheReader in) {
        Map<String, String> answers = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            answers.put(in.text(), in.name());
        }
        return new ReadRecord(answers, readFiles(in));
    }

    static void writeFiles(Map<String, KnownFiles.Known> files, CacheWriter out) {
        out.list(List.copyOf(files.entrySet()), file -> {
            FileStamp stamp = file.getValue().stamp();
            out.text(file.getKey());
            out.count(stamp == null ? 0 : 1);
            if (stamp != null) {
                out.number(stamp.size());
                out.number(stamp.changed());
                out.number(stamp.inode());
            }
            out.text(file.getValue().fingerprint());
        });
    }

    static Map<String, KnownFiles.Known> readFiles(CacheReader in) {
        int size = in.count();
        Map<String, KnownFiles.Known> files = new HashMap<>(2 * size);
        for (int i = 0; i < size; i++) {
            String path = in.text();
            FileStamp stamp = in.count() == 0 ? null : new FileStamp(in.number(), in.number(), in.number());
            files.put(path, new KnownFiles.Known(stamp, in.text()));
        }
        return files;
    }
}
