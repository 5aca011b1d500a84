package dev.inlay.rules.rewrite.fork;

import dev.inlay.message.Refusal;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.text.Alignment;
import dev.inlay.rules.text.Markup;
import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.StartTag;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Element;
import dev.inlay.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An edit that only adds: an element's content as runs of what was kept and what was added. */
final class Addition {
    private static final Pattern TOKENS = Pattern.compile(
            "(?s)<!--.*?-->|<\\?.*?\\?>|<!\\[CDATA\\[.*?]]>|&[^;]*;|\\s+|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+|.");

    /** A child element, a word, a space or a comment, with its place in the file. */
    record Piece(String text, int start, Optional<Element> element) {
        boolean isBlank() {
            return text.isBlank() || text.startsWith("<!--") || text.startsWith("<?");
        }

        int end() {
            return start + text.length();
        }
    }

    /**
     * One element, or a stretch of running text.
     *
     * @param before as the original has it; empty if it was added
     * @param inner the addition inside it, if it is an element that was added to
     */
    record Run(List<Piece> before, List<Piece> after, Optional<Addition> inner) {
        boolean isAdded() {
            return before.isEmpty();
        }

        boolean isBlank() {
            return after.stream().allMatch(Piece::isBlank);
        }

        String text() {
            return after.stream().map(Piece::text).collect(Collectors.joining());
        }

        /** The element that is all of it, if there is one. */
        Optional<Element> only() {
            return after.size() == 1 ? after.get(0).element : Optional.empty();
        }
    }

    private final Element before;
    private final Element after;
    private final List<Run> runs = new ArrayList<>();

    /** Refuses an edit that also changes or removes something. */
    Addition(Draft reverted, Element before, Draft edited, Element after) {
        this.before = before;
        this.after = after;
        if (!before.name().equals(after.name())
                || !Reading.View.SOURCE.attributes(before).equals(Reading.View.SOURCE.attributes(after))) {
            throw more(after, "the attributes of <" + after.name() + ">");
        }
        boolean hasText = after.children().stream()
                .anyMatch(node -> node instanceof Text && !node.text().isBlank());
        boolean open = false;
        for (Alignment.Pair<Piece> pair :
                Alignment.of(pieces(reverted, before), pieces(edited, after), Addition::key, Addition::likeness)) {
            Piece old = pair.before();
            Piece now = pair.after();
            if (now == null) {
                if (old != null && !old.isBlank()) {
                    throw more(after, "\"" + (old.element.isEmpty() ? old.text : Markup.text(old.text)) + "\"");
                }
                continue;
            }
            Optional<Addition> inner = Optional.ofNullable(old)
                    .filter(kept -> !key(kept).equals(key(now)))
                    .flatMap(Piece::element)
                    .flatMap(was -> now.element.map(is -> new Addition(reverted, was, edited, is)));
            boolean flows = inner.isEmpty()
                    && hasText
                    && now.element.map(Reading::isInline).orElse(true);
            if (!(open && flows && runs.get(runs.size() - 1).isAdded() == (old == null))) {
                runs.add(new Run(new ArrayList<>(), new ArrayList<>(), inner));
            }
            Optional.ofNullable(old).ifPresent(runs.get(runs.size() - 1).before::add);
            runs.get(runs.size() - 1).after.add(now);
            open = flows;
        }
    }

    private static Refusal more(Element element, String what) {
        return Refusal.of(
                "the edit at " + element.location() + " is more than an addition: it changes or removes " + what,
                "Nothing was written. Use the mode 'version'.");
    }

    private static List<Piece> pieces(Draft draft, Element element) {
        String whole = draft.text(element);
        int offset = element.origin().start();
        int at = StartTag.at(whole, 0).text().length();
        int end = at + Markup.content(whole).length();
        List<Piece> pieces = new ArrayList<>();
        for (Element child : element.elements()) {
            if (child.origin().start() >= 0) {
                TOKENS.matcher(whole)
                        .region(at, child.origin().start() - offset)
                        .results()
                        .forEach(token ->
                                pieces.add(new Piece(token.group(), offset + token.start(), Optional.empty())));
                pieces.add(new Piece(draft.text(child), child.origin().start(), Optional.of(child)));
                at = child.origin().end() - offset;
            }
        }
        TOKENS.matcher(whole)
                .region(at, end)
                .results()
                .forEach(token -> pieces.add(new Piece(token.group(), offset + token.start(), Optional.empty())));
        return pieces;
    }

    private static String key(Piece piece) {
        if (piece.element.isPresent()) {
            return Reading.ofSource(piece.element.get()).canonical();
        }
        return piece.text.isBlank() ? " " : piece.text;
    }

    private static double likeness(Piece one, Piece other) {
        if (one.element.isEmpty() || other.element.isEmpty()) {
            return key(one).equals(key(other)) ? 0.01 : 0;
        }
        Element first = one.element.get();
        Element second = other.element.get();
        return first.name().equals(second.name())
                ? 1 + Wording.likeness(Wording.words(first.text()), Wording.words(second.text()))
                : 0;
    }

    Element before() {
        return before;
    }

    Element after() {
        return after;
    }

    List<Run> runs() {
        return runs;
    }

    /** The element that can hold running text here. */
    String phrase() {
        return Set.of("topic/keyword", "topic/term", "topic/tm", "topic/text")
                        .contains(after.type().base())
                ? "text"
                : "ph";
    }
}
