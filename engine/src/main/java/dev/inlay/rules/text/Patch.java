package dev.inlay.rules.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jgit.diff.Edit;

/**
 * An edit to a file's text, word by word. Each hunk is found by the text around it, so the patch still applies once other
 * edits have been merged into the file.
 */
public record Patch(List<Hunk> hunks) {
    private static final Pattern TOKEN = Pattern.compile("<[^<>]*+>|\\s++|[\\p{L}\\p{M}\\p{N}]++|.", Pattern.DOTALL);
    private static final int CONTEXT = 40;
    private static final int LONGEST_CONTEXT = 640;
    private static final int SHORTEST_CONTEXT = 10;

    /** Changes that only so many characters part are one hunk. */
    private static final int NEAR = 3;

    /**
     * One replaced stretch, with the text around it.
     *
     * @param nth which it is, from 0, of the places that have the very same text around them
     */
    public record Hunk(String before, String removed, String added, String after, int nth) {}

    /** A stretch of an old text, and the one that took its place in a new text. */
    public record Span(int oldStart, int oldEnd, int newStart, int newEnd) {}

    private record Placed(int start, Hunk hunk) {
        int end() {
            return start + hunk.removed.length();
        }
    }

    /** Those changes between two texts that pass a test. Line ends are taken as they are. */
    public static Patch between(String old, String now, Predicate<Span> wanted) {
        return of(Changes.between(old, now), wanted);
    }

    /** All that differs between two texts, from which several patches can be taken. */
    public record Changes(String old, String now, List<Span> spans) {
        public static Changes between(String old, String now) {
            return new Changes(old, now, Patch.spans(old, now));
        }
    }

    public static Patch of(Changes changes, Predicate<Span> wanted) {
        return new Patch(changes.spans.stream()
                .filter(wanted)
                .map(span -> hunk(changes.old, changes.now, span))
                .toList());
    }

    private static List<Span> spans(String old, String now) {
        List<String> before =
                TOKEN.matcher(old).results().map(MatchResult::group).toList();
        List<String> after =
                TOKEN.matcher(now).results().map(MatchResult::group).toList();
        int[] a = offsets(before);
        int[] b = offsets(after);
        List<Span> spans = new ArrayList<>();
        for (Edit edit : Alignment.edits(before, after)) {
            Span span = new Span(a[edit.getBeginA()], a[edit.getEndA()], b[edit.getBeginB()], b[edit.getEndB()]);
            Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
            if (last != null
                    && span.oldStart - last.oldEnd <= NEAR
                    && !old.substring(last.oldEnd, span.oldStart).matches("(?s).*[<\n].*")) {
                spans.set(spans.size() - 1, new Span(last.oldStart, span.oldEnd, last.newStart, span.newEnd));
            } else {
                spans.add(span);
            }
        }
        return spans;
    }

    private static int[] offsets(List<String> tokens) {
        int[] offsets = new int[tokens.size() + 1];
        for (int i = 0; i < tokens.size(); i++) {
            offsets[i + 1] = offsets[i] + tokens.get(i).length();
        }
        return offsets;
    }

    private static Hunk hunk(String old, String now, Span span) {
        String removed = old.substring(span.oldStart, span.oldEnd);
        for (int context = CONTEXT; ; context *= 2) {
            String before = tail(old.substring(0, span.oldStart), context);
            String after = head(old.substring(span.oldEnd), context);
            List<Integer> places = places(old, before, removed, after);
            if (places.size() == 1 || context >= LONGEST_CONTEXT) {
                return new Hunk(
                        before,
                        removed,
                        now.substring(span.newStart, span.newEnd),
                        after,
                        places.indexOf(span.oldStart));
            }
        }
    }

    /** A text with some patches applied, which may build on one another in any order. A hunk that fits nowhere is left out. */
    public static String apply(Collection<Patch> patches, String text) {
        Set<Hunk> open = new LinkedHashSet<>();
        patches.forEach(patch -> open.addAll(patch.hunks));
        String result = text;
        while (true) {
            List<Placed> placed = new ArrayList<>();
            for (Hunk hunk : open) {
                find(hunk, result)
                        .filter(place -> placed.stream().noneMatch(other -> overlap(place, other)))
                        .ifPresent(placed::add);
            }
            if (placed.isEmpty()) {
                return result;
            }
            placed.sort(Comparator.comparingInt(Placed::start)
                    .thenComparingInt(Placed::end)
                    .reversed());
            StringBuilder patched = new StringBuilder(result);
            for (Placed place : placed) {
                patched.replace(place.start, place.end(), place.hunk.added);
                open.remove(place.hunk);
            }
            result = patched.toString();
        }
    }

    private static boolean overlap(Placed one, Placed other) {
        return one.start == other.start || (one.start < other.end() && other.start < one.end());
    }

    /** With less and less of its context. Git merges no edits on the same line, so that line is mostly enough. */
    private static Optional<Placed> find(Hunk hunk, String text) {
        List<Integer> exact = places(text, hunk.before, hunk.removed, hunk.after);
        if (hunk.nth >= 0 && hunk.nth < exact.size()) {
            return Optional.of(new Placed(exact.get(hunk.nth), hunk));
        }
        String lineBefore =
                tail(hunk.before, Math.max(SHORTEST_CONTEXT, hunk.before.length() - hunk.before.lastIndexOf('\n')));
        String lineAfter = head(hunk.after, Math.max(SHORTEST_CONTEXT, (hunk.after + "\n").indexOf('\n') + 1));
        for (String before : List.of(hunk.before, lineBefore, tail(hunk.before, SHORTEST_CONTEXT))) {
            for (String after : List.of(hunk.after, lineAfter, head(hunk.after, SHORTEST_CONTEXT))) {
                List<Integer> places = places(text, before, hunk.removed, after);
                if (places.size() == 1) {
                    return Optional.of(new Placed(places.get(0), hunk));
                }
                if (!places(text, before, hunk.added, after).isEmpty()) {
                    // The text has this edit already.
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static List<Integer> places(String text, String before, String middle, String after) {
        String whole = before + middle + after;
        if (whole.isEmpty()) {
            return text.isEmpty() ? List.of(0) : List.of();
        }
        List<Integer> places = new ArrayList<>();
        for (int at = text.indexOf(whole); at >= 0; at = text.indexOf(whole, at + 1)) {
            places.add(at + before.length());
        }
        return places;
    }

    /** Half a surrogate pair could not be stored. */
    private static String head(String text, int length) {
        if (length >= text.length()) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length + 1 : length);
    }

    private static String tail(String text, int length) {
        int start = Math.max(0, text.length() - length);
        return text.substring(start > 0 && Character.isLowSurrogate(text.charAt(start)) ? start - 1 : start);
    }
}
