package dev.inlay.message;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that a misspelt one was meant to be. */
public final class NearMiss {
    private static final int LONGEST = 300;
    private static final int LONG_NAME = 8;

    private NearMiss() {}

    /** "Did you mean 'x'? ", to stand before a remedy; empty where nothing is near. */
    public static String offer(String wrong, Collection<String> known) {
        return nearest(wrong, known)
                .map(name -> "Did you mean '" + name + "'? ")
                .orElse("");
    }

    /** The known name fewest edits away, if it is near enough to be a slip. Case costs nothing. */
    public static Optional<String> nearest(String wrong, Collection<String> known) {
        if (wrong.length() > LONGEST) {
            return Optional.empty();
        }
        String wanted = wrong.toLowerCase(Locale.ROOT);
        int limit = Math.min(3, Math.max(1, wanted.length() / 3));
        String best = null;
        for (String name : known) {
            if (name.equals(wrong) || Math.abs(name.length() - wanted.length()) > limit) {
                continue;
            }
            int distance = distance(wanted, name.toLowerCase(Locale.ROOT), limit);
            if (distance < limit || (distance == limit && (best == null || name.compareTo(best) < 0))) {
                best = name;
                limit = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Whether one name is plainly the other, mistyped: but for case, it is one edit away, or two in a long name. */
    public static boolean isSlip(String wrong, String right) {
        return isWithin(right.length() >= LONG_NAME ? 2 : 1, wrong, right);
    }

    /** Whether two names differ, but for case, by one edit at most. */
    public static boolean isOneEdit(String one, String other) {
        return isWithin(1, one, other);
    }

    private static boolean isWithin(int edits, String one, String other) {
        return one.length() <= LONGEST
                && Math.abs(one.length() - other.length()) <= edits
                && distance(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT), edits) <= edits;
    }

    /** Edit distance in which two swapped letters count once; any value above the limit stands for "far". */
    private static int distance(String a, String b, int limit) {
        int[] older = new int[b.length() + 1];
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        int[] row = new int[b.length() + 1];
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            int least = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > limit) {
                return least;
            }
            int[] spare = older;
            older = previous;
            previous = row;
            row = spare;
        }
        return previous[b.length()];
    }
}
