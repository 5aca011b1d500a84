package dev.inlay.resolve.lookup;

import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.Text;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the content that reuse multiplies in one context, and ends its resolution past the limit. */
public final class ReuseBudget {
    private static final long ELEMENTS = 500_000;
    private static final long ELEMENTS_PER_FILE = 200;
    private static final long CHARACTERS_PER_ELEMENT = 100;

    /** The limit is passed. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Exceeded() {
            super(null, null, false, false);
        }
    }

    private record Size(long cost) {}

    private final AtomicLong left;
    private long spent;

    /** @param files how many different topic files the context's maps name */
    public ReuseBudget(int files) {
        left = new AtomicLong((ELEMENTS + ELEMENTS_PER_FILE * files) * CHARACTERS_PER_ELEMENT);
    }

    private ReuseBudget(AtomicLong left) {
        this.left = left;
    }

    /** The same budget, for one thread's piece of work, which can then tell what it has {@link #spent}. */
    public ReuseBudget share() {
        return new ReuseBudget(left);
    }

    public long spent() {
        return spent;
    }

    /** Counts an element and the text directly in it. */
    public void spend(Element element) {
        spend(cost(element));
    }

    /** Counts a whole file. */
    public void spend(Document document) {
        spend(document.derived(Size.class, ReuseBudget::size).cost);
    }

    private static Size size(Document document) {
        long[] sum = {0};
        document.root().ifPresent(root -> root.walk(element -> sum[0] += cost(element)));
        return new Size(sum[0]);
    }

    private static long cost(Element element) {
        long cost = CHARACTERS_PER_ELEMENT;
        for (int i = 0; i < element.children().size(); i++) {
            cost += element.children().get(i) instanceof Text text ? text.text().length() : 0;
        }
        for (int i = 0; i < element.attributes().size(); i++) {
            cost += element.attributes().value(i).length();
        }
        return cost;
    }

    /** Counts what a piece of work spent when it was last done. */
    public void spend(long cost) {
        spent += cost;
        if (left.addAndGet(-cost) < 0) {
            throw new Exceeded();
        }
    }
}
