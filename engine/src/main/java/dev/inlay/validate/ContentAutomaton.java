package dev.inlay.validate;

import dev.inlay.source.Doctype;
import dev.inlay.source.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A content model in DTD notation, as a position automaton (Glushkov). A state is the set of positions that the children
 * so far can have matched; position 0 is the start. Immutable.
 */
final class ContentAutomaton {
    private static final String TEXT = "#PCDATA";

    /** Past these, a model of a user's DTD is not checked. */
    private static final int LONGEST = 100_000;

    private final List<String> names = new ArrayList<>(List.of(""));
    private final List<BitSet> follow = new ArrayList<>(List.of(new BitSet()));
    private final Map<String, BitSet> positions = new LinkedHashMap<>();
    private final BitSet accepting = new BitSet();
    private final boolean mixed;
    private final boolean open;

    /** A part of a model: whether it can be empty, and the positions that can start and end it. */
    private record Particle(boolean optional, BitSet first, BitSet last) {}

    /** @param models alternatives, with a space between them and none inside */
    ContentAutomaton(String models) {
        open = models.equals("ANY")
                || models.equals("FOREIGN")
                || models.length() > LONGEST
                || models.chars().filter(c -> c == '(').count() > Limits.DEPTH;
        mixed = open || models.contains(TEXT);
        if (open || models.equals("EMPTY")) {
            accepting.set(0);
        } else if (mixed) {
            // A DTD gives mixed content no order, so only its names count.
            for (String name : models.split("[ (),|?*+]+", -1)) {
                if (!name.isEmpty() && !name.equals(TEXT)) {
                    positions.put(name, accepting);
                }
            }
            accepting.set(0);
        } else {
            Particle whole = new Parser("(" + models.replace(' ', '|') + ")").particle();
            follow.get(0).or(whole.first);
            accepting.or(whole.last);
            accepting.set(0, whole.optional);
        }
    }

    /** Whether anything may stand in it, and is no DITA to check. */
    boolean isOpen() {
        return open;
    }

    /** Whether it takes text, and its elements in any order. */
    boolean isMixed() {
        return mixed;
    }

    /** Whether it leans on a module that is not at hand. */
    boolean isPartlyKnown() {
        return positions.containsKey(Doctype.UNKNOWN_CONTENT);
    }

    /** The elements that it names. */
    Set<String> names() {
        return Collections.unmodifiableSet(positions.keySet());
    }

    /** @param childNames the names under which a child may stand: its own, and some of its ancestors' */
    boolean mentions(List<String> childNames) {
        for (int i = 0; i < childNames.size(); i++) {
            if (positions.containsKey(childNames.get(i))) {
                return true;
            }
        }
        return isPartlyKnown();
    }

    BitSet start() {
        BitSet start = new BitSet();
        start.set(0);
        return start;
    }

    /** The state after one more child; empty if the child cannot stand there. */
    BitSet next(BitSet state, List<String> childNames) {
        BitSet next = new BitSet();
        for (int i = 0; i <= childNames.size(); i++) {
            BitSet named = positions.get(i < childNames.size() ? childNames.get(i) : Doctype.UNKNOWN_CONTENT);
            if (named != null) {
                next.or(named);
            }
        }
        next.and(following(state));
        return next;
    }

    boolean accepts(BitSet state) {
        return state.intersects(accepting);
    }

    /** Whether there is a way for a child to come twice. */
    boolean repeats(List<String> childNames) {
        BitSet all = new BitSet();
        all.set(0, names.size());
        return distance(next(all, childNames), later -> !next(later, childNames).isEmpty()) < Integer.MAX_VALUE;
    }

    /** The elements that can come next. */
    List<String> expected(BitSet state) {
        return following(state).stream()
                .mapToObj(names::get)
                .filter(name -> !name.startsWith("#"))
                .distinct()
                .toList();
    }

    /** The children that can start a shortest way from a state to one that is wanted; none if there is no way. */
    List<String> missing(BitSet state, Predicate<BitSet> wanted) {
        List<String> best = new ArrayList<>();
        int fewest = Integer.MAX_VALUE;
        for (String name : expected(state)) {
            int steps = distance(next(state, List.of(name)), wanted);
            if (steps < fewest) {
                best.clear();
                fewest = steps;
            }
            if (steps == fewest && steps < Integer.MAX_VALUE) {
                best.add(name);
            }
        }
        return best;
    }

    private int distance(BitSet from, Predicate<BitSet> wanted) {
        BitSet reached = (BitSet) from.clone();
        for (int steps = 0; steps < names.size(); steps++) {
            if (wanted.test(reached)) {
                return steps;
            }
            reached.or(following(reached));
        }
        return Integer.MAX_VALUE;
    }

    private BitSet following(BitSet state) {
        BitSet following = new BitSet();
        for (int at = state.nextSetBit(0); at >= 0; at = state.nextSetBit(at + 1)) {
            following.or(follow.get(at));
        }
        return following;
    }

    /** Reads a model by recursive descent, and fills in which position can follow which. It passes over what is malformed. */
    private final class Parser {
        private final String text;
        private int at;

        Parser(String text) {
            this.text = text;
        }

        Particle particle() {
            Particle particle = take('(') ? group() : name();
            if (take('*')) {
                join(particle.last, particle.first);
                return new Particle(true, particle.first, particle.last);
            }
            if (take('+')) {
                join(particle.last, particle.first);
                return particle;
            }
            return take('?') ? new Particle(true, particle.first, particle.last) : particle;
        }

        private Particle group() {
            Particle all = particle();
            while (at < text.length() && !take(')')) {
                boolean isChoice = text.charAt(at++) == '|';
                Particle next = particle();
                all = isChoice ? either(all, next) : both(all, next);
            }
            return all;
        }

        private Particle name() {
            int start = at;
            while (at < text.length() && "(),|?*+".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            String name = text.substring(start, at);
            BitSet own = new BitSet();
            if (name.isEmpty()) {
                return new Particle(true, own, own);
            }
            own.set(names.size());
            names.add(name);
            follow.add(new BitSet());
            positions.computeIfAbsent(name, key -> new BitSet()).or(own);
            boolean isUnknown = name.equals(Doctype.UNKNOWN_CONTENT);
            if (isUnknown) {
                join(own, own);
            }
            return new Particle(isUnknown, own, own);
        }

        private Particle either(Particle one, Particle other) {
            return new Particle(
                    one.optional || other.optional, union(one.first, other.first), union(one.last, other.last));
        }

        private Particle both(Particle one, Particle then) {
            join(one.last, then.first);
            BitSet first = one.optional ? union(one.first, then.first) : one.first;
            BitSet last = then.optional ? union(one.last, then.last) : then.last;
            return new Particle(one.optional && then.optional, first, last);
        }

        private void join(BitSet from, BitSet to) {
            for (int position = from.nextSetBit(0); position >= 0; position = from.nextSetBit(position + 1)) {
                follow.get(position).or(to);
            }
        }

        private BitSet union(BitSet one, BitSet other) {
            BitSet union = (BitSet) one.clone();
            union.or(other);
            return union;
        }

        private boolean take(char wanted) {
            boolean found = at < text.length() && text.charAt(at) == wanted;
            at += found ? 1 : 0;
            return found;
        }
    }
}
