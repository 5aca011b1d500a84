package dev.inlay.rules.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;

/**
 * Carries an origin's edits into its fork: element by element, then sentence by sentence, then word by word. What the
 * fork removed stays out, however the origin has reworded it.
 */
public final class ThreeWay {
    private static final double SAME_SENTENCE = 0.5;

    /** A place that both sides changed, each in its own way. */
    public record Conflict(String base, String fork, String origin) {}

    private final Set<String> keepingSpace;
    private final Predicate<String> isRemoved;
    private final List<Conflict> conflicts = new ArrayList<>();
    private final List<String> keptOut = new ArrayList<>();

    /**
     * Starts one merge.
     *
     * @param keepingSpace the names of the elements whose white space counts
     * @param isRemoved whether the fork took out a piece, which the origin may since have moved
     */
    public ThreeWay(Set<String> keepingSpace, Predicate<String> isRemoved) {
        this.isRemoved = isRemoved;
        this.keepingSpace = keepingSpace;
    }

    public List<Conflict> conflicts() {
        return conflicts;
    }

    /** The origin's new wordings of what the fork removed. */
    public List<String> keptOut() {
        return keptOut;
    }

    /** Merges three versions of one element. */
    public String element(String base, String fork, String origin) {
        if (base.equals(origin) || fork.equals(origin)) {
            return fork;
        }
        StartTag was = StartTag.at(base, 0);
        StartTag ours = StartTag.at(fork, 0);
        StartTag theirs = StartTag.at(origin, 0);
        if (!was.name().equals(theirs.name()) || !was.name().equals(ours.name())) {
            return words(base, fork, origin);
        }
        StartTag tag = attributes(was, ours, theirs);
        String content = keepingSpace.contains(tag.name())
                ? words(Markup.content(base), Markup.content(fork), Markup.content(origin))
                : content(Markup.content(base), Markup.content(fork), Markup.content(origin));
        if (tag.isEmpty()) {
            return content.isEmpty() ? tag.text() : tag.opened() + content + "</" + tag.name() + ">";
        }
        return tag.text() + content + fork.substring(fork.lastIndexOf("</"));
    }

    private StartTag attributes(StartTag base, StartTag fork, StartTag origin) {
        Set<String> names = new LinkedHashSet<>(base.attributes().keySet());
        names.addAll(origin.attributes().keySet());
        StartTag merged = fork;
        for (String name : names) {
            String was = base.attributes().get(name);
            String ours = fork.attributes().get(name);
            String theirs = origin.attributes().get(name);
            if (Objects.equals(was, ours)) {
                merged = Objects.equals(was, theirs) ? merged : merged.withTyped(name, theirs);
            } else if (!Objects.equals(was, theirs) && !Objects.equals(ours, theirs)) {
                conflicts.add(new Conflict(base.text(), fork.text(), origin.text()));
            }
        }
        return merged;
    }

    /** What one side made of each piece of the base, and what it put before each and after the last. */
    private record Side(List<Optional<String>> kept, List<List<String>> inserted) {
        static Side of(List<String> base, List<String> side) {
            Side result = new Side(new ArrayList<>(), new ArrayList<>(List.of(new ArrayList<>())));
            for (Alignment.Pair<String> pair : Alignment.of(base, side, Markup::key, ThreeWay::likeness)) {
                if (pair.before() != null) {
                    result.kept.add(Optional.ofNullable(pair.after()));
                    result.inserted.add(new ArrayList<>());
                } else if (pair.after() != null) {
                    result.inserted.get(result.kept.size()).add(pair.after());
                }
            }
            return result;
        }

        boolean removed(int index) {
            return index >= 0 && index < kept.size() && kept.get(index).isEmpty();
        }
    }

    private String content(String base, String fork, String origin) {
        List<String> pieces = Markup.pieces(base);
        Side ours = Side.of(pieces, Markup.pieces(fork));
        Side theirs = Side.of(pieces, Markup.pieces(origin));
        StringBuilder merged = new StringBuilder();
        for (int i = 0; i <= pieces.size(); i++) {
            String own = String.join("", ours.inserted.get(i));
            String theirNew =
                    theirs.inserted.get(i).stream().filter(isRemoved.negate()).collect(Collectors.joining());
            boolean replacesRemoved = ours.removed(i - 1) && (ours.removed(i) || theirs.removed(i - 1));
            if (theirNew.isEmpty() || Markup.key(own).equals(Markup.key(theirNew))) {
                append(merged, own);
            } else if (replacesRemoved && own.isEmpty()) {
                keptOut.add(theirNew);
            } else if (own.isEmpty() || !theirs.removed(i - 1)) {
                append(merged, own);
                append(merged, theirNew);
            } else {
                conflicts.add(new Conflict(pieces.get(i - 1), own, theirNew));
            }
            if (i < pieces.size()) {
                append(merged, piece(pieces.get(i), ours.kept.get(i), theirs.kept.get(i)));
            }
        }
        return merged + Markup.trail(fork);
    }

    /** A sentence that was first on its side has no space before it. */
    private static void append(StringBuilder merged, String piece) {
        boolean runsOn = !merged.isEmpty()
                && !piece.isEmpty()
                && ".!?".indexOf(merged.charAt(merged.length() - 1)) >= 0
                && Character.isUpperCase(piece.charAt(0));
        merged.append(runsOn ? " " : "").append(piece);
    }

    private String piece(String base, Optional<String> fork, Optional<String> origin) {
        if (fork.isEmpty()) {
            origin.filter(text -> !Markup.key(text).equals(Markup.key(base))).ifPresent(keptOut::add);
            return "";
        }
        if (origin.isEmpty()) {
            if (!Markup.key(fork.get()).equals(Markup.key(base))) {
                conflicts.add(new Conflict(base, fork.get(), ""));
            }
            return "";
        }
        String was = base.stripLeading();
        String ours = fork.get().stripLeading();
        String theirs = origin.get().stripLeading();
        String lead = Markup.lead(
                Markup.lead(base).isEmpty() == Markup.lead(origin.get()).isEmpty() ? fork.get() : origin.get());
        if (Markup.isElement(was)) {
            return lead + element(was, ours, theirs);
        }
        return lead + (Markup.key(was).equals(Markup.key(theirs)) ? ours : merge(was, ours, theirs, true));
    }

    private static double likeness(String one, String other) {
        double words = Wording.likeness(Wording.words(Markup.text(one)), Wording.words(Markup.text(other)));
        if (Markup.isElement(one) != Markup.isElement(other)) {
            return 0;
        }
        if (!Markup.isElement(one)) {
            boolean brief =
                    Wording.words(one).size() <= 3 && Wording.words(other).size() <= 3;
            return words >= SAME_SENTENCE || brief ? 0.01 + words : 0;
        }
        StartTag a = StartTag.at(one.stripLeading(), 0);
        StartTag b = StartTag.at(other.stripLeading(), 0);
        boolean sameId = a.attributes().containsKey("id")
                && a.attributes().get("id").equals(b.attributes().get("id"));
        if (sameId) {
            return 2;
        }
        return a.name().equals(b.name()) ? 0.01 + words : 0;
    }

    /** Merges three versions of text in which every space counts. */
    public String words(String base, String fork, String origin) {
        return merge(base, fork, origin, false);
    }

    private String merge(String base, String fork, String origin, boolean anySpace) {
        List<List<String>> sides = Stream.of(base, fork, origin)
                .map(text -> Token.split(text, "").stream().map(Token::text).toList())
                .toList();
        List<Alignment.Strings> keys = sides.stream()
                .map(side -> new Alignment.Strings(side.stream()
                        .map(word -> anySpace && word.isBlank() ? " " : word)
                        .toList()))
                .toList();
        MergeResult<Alignment.Strings> result =
                new MergeAlgorithm().merge(new Alignment.ByText(), keys.get(0), keys.get(1), keys.get(2));
        if (result.containsConflicts()) {
            conflicts.add(new Conflict(base, fork, origin));
            return fork;
        }
        StringBuilder merged = new StringBuilder();
        for (MergeChunk chunk : result) {
            sides.get(chunk.getSequenceIndex())
                    .subList(chunk.getBegin(), chunk.getEnd())
                    .forEach(merged::append);
        }
        return merged.toString();
    }
}
