package dev.inlay.rules.text;

import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.jspecify.annotations.Nullable;

/** Says which item of an old list became which item of a new one. */
public final class Alignment {
    /** Beyond this many pairs in one changed stretch, it is halved. */
    private static final int MOST_PAIRS = 40_000;

    // What each sign adds to the likeness of two elements. Their words add up to 1.
    private static final double SAME_ID = 3;
    private static final double SAME_ATTRIBUTES = 0.3;
    private static final double SAME_NAME = 0.01;

    /** An item in both lists, or, where a side is null, in one only. */
    public record Pair<T>(@Nullable T before, @Nullable T after) {}

    private Alignment() {}

    /**
     * Pairs items with equal keys first, and the rest by likeness, keeping their order.
     *
     * @param likeness zero for items that cannot be the same one
     */
    public static <T> List<Pair<T>> of(
            List<T> before, List<T> after, Function<T, String> key, ToDoubleBiFunction<T, T> likeness) {
        List<Pair<T>> pairs = new ArrayList<>();
        int a = 0;
        int b = 0;
        for (Edit edit :
                edits(before.stream().map(key).toList(), after.stream().map(key).toList())) {
            while (a < edit.getBeginA()) {
                pairs.add(new Pair<>(before.get(a++), after.get(b++)));
            }
            byLikeness(before.subList(a, edit.getEndA()), after.subList(b, edit.getEndB()), likeness, pairs);
            a = edit.getEndA();
            b = edit.getEndB();
        }
        while (a < before.size()) {
            pairs.add(new Pair<>(before.get(a++), after.get(b++)));
        }
        return pairs;
    }

    private static <T> void byLikeness(
            List<T> before, List<T> after, ToDoubleBiFunction<T, T> likeness, List<Pair<T>> pairs) {
        if ((long) before.size() * after.size() > MOST_PAIRS) {
            int a = before.size() / 2;
            int b = after.size() / 2;
            byLikeness(before.subList(0, a), after.subList(0, b), likeness, pairs);
            byLikeness(before.subList(a, before.size()), after.subList(b, after.size()), likeness, pairs);
            return;
        }
        double[][] best = new double[before.size() + 1][after.size() + 1];
        boolean[][] paired = new boolean[before.size()][after.size()];
        for (int a = before.size() - 1; a >= 0; a--) {
            for (int b = after.size() - 1; b >= 0; b--) {
                double like = likeness.applyAsDouble(before.get(a), after.get(b));
                double apart = Math.max(best[a + 1][b], best[a][b + 1]);
                paired[a][b] = like > 0 && like + best[a + 1][b + 1] >= apart;
                best[a][b] = paired[a][b] ? like + best[a + 1][b + 1] : apart;
            }
        }
        int a = 0;
        int b = 0;
        while (a < before.size() || b < after.size()) {
            if (a < before.size() && b < after.size() && paired[a][b]) {
                pairs.add(new Pair<>(before.get(a++), after.get(b++)));
            } else if (b == after.size() || (a < before.size() && best[a + 1][b] >= best[a][b + 1])) {
                pairs.add(new Pair<>(before.get(a++), null));
            } else {
                pairs.add(new Pair<>(null, after.get(b++)));
            }
        }
    }

    /** Child elements, paired by their content, their id or their words. */
    public static List<Pair<Reading>> children(Reading before, Reading after) {
        IdentityHashMap<Reading, List<String>> words = new IdentityHashMap<>();
        Function<Reading, List<String>> wordsOf = reading ->
                words.computeIfAbsent(reading, r -> Wording.words(r.element().text()));
        return of(before.children(), after.children(), Alignment::key, (one, other) -> {
            Element a = one.element();
            Element b = other.element();
            boolean sameId = a.has("id") && a.attribute("id", "").equals(b.attribute("id"));
            if (sameId || !a.name().equals(b.name())) {
                return sameId ? SAME_ID : 0;
            }
            if (a.is("map/topicref")
                    && !one.attributes()
                            .getOrDefault("keys", "")
                            .equals(other.attributes().getOrDefault("keys", ""))
                    && !Objects.equals(a.attribute("href"), b.attribute("href"))) {
                return 0;
            }
            // With no rival of their name, how alike the two are changes nothing.
            boolean alone = isAlone(before, a) && isAlone(after, b);
            double wording = alone ? 1 : Wording.likeness(wordsOf.apply(one), wordsOf.apply(other));
            return SAME_NAME + wording + (one.attributes().equals(other.attributes()) ? SAME_ATTRIBUTES : 0);
        });
    }

    private static boolean isAlone(Reading parent, Element child) {
        return parent.children().stream()
                .noneMatch(other -> other.element().name().equals(child.name())
                        && !other.element().equals(child));
    }

    /** What reuses one unit, or has one id, is one element whatever it says. */
    private static String key(Reading reading) {
        Element element = reading.element();
        return element.references().stream()
                .filter(reference -> reference.kind().isInclusion())
                .map(reference -> reference.unit().toString())
                .findFirst()
                .orElseGet(
                        () -> element.has("id") ? element.name() + "#" + element.attribute("id") : reading.canonical());
    }

    static EditList edits(List<String> before, List<String> after) {
        return new HistogramDiff().diff(new ByText(), new Strings(before), new Strings(after));
    }

    static final class Strings extends Sequence {
        private final List<String> items;

        Strings(List<String> items) {
            this.items = items;
        }

        String get(int index) {
            return items.get(index);
        }

        @Override
        public int size() {
            return items.size();
        }
    }

    static final class ByText extends SequenceComparator<Strings> {
        @Override
        public boolean equals(Strings one, int a, Strings other, int b) {
            return one.get(a).equals(other.get(b));
        }

        @Override
        public int hash(Strings strings, int index) {
            return strings.get(index).hashCode();
        }
    }
}
