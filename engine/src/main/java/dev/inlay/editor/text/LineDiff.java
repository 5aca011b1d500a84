package dev.inlay.editor.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** The lines in which two texts differ. Whole lines never split a CRLF or a surrogate pair. */
public final class LineDiff {
    /** Some lines of the old text, and those of the new one that take their place. */
    public record Hunk(Span before, Span after) {}

    private LineDiff() {}

    public static List<Hunk> between(String before, String after) {
        int[] old = edges(before);
        int[] now = edges(after);
        return new HistogramDiff()
                        .diff(
                                RawTextComparator.DEFAULT,
                                new RawText(before.getBytes(UTF_8)),
                                new RawText(after.getBytes(UTF_8)))
                        .stream()
                        .map(edit -> new Hunk(
                                new Span(old[edit.getBeginA()], old[edit.getEndA()]),
                                new Span(now[edit.getBeginB()], now[edit.getEndB()])))
                        .toList();
    }

    /** Where each line starts, as git counts them, and where the last one ends. */
    private static int[] edges(String text) {
        return IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || offset == text.length() || text.charAt(offset - 1) == '\n')
                .toArray();
    }
}
