package dev.inlay.rules.text;

import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;

/**
 * Proves that an edit only mends slips: of spelling, a doubled word, an article or punctuation. What it cannot prove is
 * a change of meaning.
 */
public final class SlipProof {
    private static final Pattern PUNCTUATION = Pattern.compile("[.,;:!\"'“”‘’„«»()—–…、。，．：；！「」（）]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[,;、。，：；！]");
    private static final Pattern EMPHASIS = Pattern.compile("</?[biu]>");
    private static final Pattern SENTENCE_END = Pattern.compile("[.!?:。]");

    /** "A few" is the opposite of "few". */
    private static final Set<String> TURNED_BY_ARTICLE = Set.of("few", "little", "most", "least");

    private final Supplier<WordCounts> counts;
    private final boolean grammar;

    /** A stretch of one side's tokens. */
    private record Side(List<Token> tokens, int from, int to) {
        /** The nearest token outside the spaces beside a place; none at the edge of a block. */
        Optional<Token> beside(int at, int step) {
            int i = at + step;
            while (i >= 0
                    && i < tokens.size()
                    && (tokens.get(i).isSpace() || tokens.get(i).kind() == Token.Kind.INLINE_TAG)) {
                i += step;
            }
            return i >= 0 && i < tokens.size() && tokens.get(i).kind() == Token.Kind.TEXT
                    ? Optional.of(tokens.get(i))
                    : Optional.empty();
        }

        boolean startsSentence(int at) {
            return beside(at, -1)
                    .filter(token -> !SENTENCE_END.matcher(token.text()).matches())
                    .isEmpty();
        }

        boolean isWord(int at) {
            return at >= 0 && at < tokens.size() && tokens.get(at).isWord();
        }

        String lower(int at) {
            return tokens.get(at).text().toLowerCase(Locale.ROOT);
        }
    }

    /** @param grammar whether small mends of English grammar count too, which the writer vouches for */
    public SlipProof(Supplier<WordCounts> counts, boolean grammar) {
        this.counts = counts;
        this.grammar = grammar;
    }

    /** What the edit touches that is more than a mend, such as {@code a negation ("not")}; empty if nothing. */
    public Optional<String> objection(List<Token> before, List<Token> after, String language) {
        Optional<String> guarded = Triviality.objection(before, after);
        if (guarded.isPresent()) {
            return guarded;
        }
        for (Edit edit : joined(WordDiff.edits(before, after), before)) {
            Side old = new Side(before, edit.getBeginA(), edit.getEndA());
            Side now = new Side(after, edit.getBeginB(), edit.getEndB());
            if (joinsWords(old, now)
                    || (!grammar && joinsWords(now, old))
                    || !(marksAreHarmless(old, false)
                            && marksAreHarmless(now, true)
                            && wordsAreMended(old, now, SmallWords.articles(language)))) {
                return Optional.of("the wording (\"" + text(old) + "\" to \"" + text(now) + "\")");
            }
        }
        return Optional.empty();
    }

    /** A diff pairs up spaces wherever it can, so changes that only a space parts are taken together. */
    private static List<Edit> joined(List<Edit> edits, List<Token> before) {
        List<Edit> joined = new ArrayList<>();
        for (Edit edit : edits) {
            Edit last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null
                    && before.subList(last.getEndA(), edit.getBeginA()).stream().allMatch(Token::isSpace)) {
                joined.set(
                        joined.size() - 1,
                        new Edit(last.getBeginA(), edit.getEndA(), last.getBeginB(), edit.getEndB()));
            } else {
                joined.add(edit);
            }
        }
        return joined;
    }

    private static String text(Side side) {
        return PlainText.brief(
                side.tokens.subList(side.from, side.to).stream()
                        .map(Token::text)
                        .collect(Collectors.joining()),
                60);
    }

    /** Whether a space is gone from between two words that only tags now part. */
    private static boolean joinsWords(Side spaced, Side other) {
        return other.from == other.to
                && spaced.tokens.subList(spaced.from, spaced.to).stream().anyMatch(Token::isSpace)
                && Stream.of(
                                other.tokens.subList(other.to, other.tokens.size()).stream(),
                                IntStream.range(0, other.from)
                                        .mapToObj(back -> other.tokens.get(other.from - 1 - back)))
                        .allMatch(outward -> outward.filter(token -> token.kind() != Token.Kind.INLINE_TAG)
                                .findFirst()
                                .filter(Token::isWord)
                                .isPresent());
    }

    private boolean marksAreHarmless(Side side, boolean isNew) {
        return IntStream.range(side.from, side.to)
                .allMatch(at -> side.isWord(at) || side.tokens.get(at).isSpace() || isHarmless(side, at, isNew));
    }

    private boolean isHarmless(Side side, int at, boolean isNew) {
        String mark = side.tokens.get(at).text();
        boolean inWord = side.isWord(at - 1) && side.isWord(at + 1);
        if (grammar && (EMPHASIS.matcher(mark).matches() || mark.equals("?") || (mark.equals("-") && inWord))) {
            return true;
        }
        // A mark inside a word is part of a name, one before a digit part of a number, and one beside "not" says what
        // is denied.
        return PUNCTUATION.matcher(mark).matches()
                && (!inWord || BETWEEN_WORDS.matcher(mark).matches())
                && !(side.isWord(at + 1) && Character.isDigit(side.lower(at + 1).charAt(0)))
                && !(isNew && mark.equals(".") && side.isWord(at + 1))
                && side.beside(at, -1).filter(Triviality::isNegation).isEmpty();
    }

    private boolean wordsAreMended(Side old, Side now, Set<String> articles) {
        List<Integer> removed = words(old, articles);
        List<Integer> added = words(now, articles);
        if (arePaired(old, removed, now, added)) {
            return true;
        }
        // The "the" that takes the place of "teh" is no article that was added.
        List<Integer> all =
                IntStream.range(now.from, now.to).filter(now::isWord).boxed().toList();
        List<Integer> single =
                removed.stream().filter(at -> !isDoubled(old, at)).toList();
        return arePaired(old, single, now, added)
                || arePaired(old, removed, now, all)
                || isSplit(old, removed, now, all)
                || (grammar && arePaired(old, withoutDropped(old, single), now, withoutDropped(now, added)));
    }

    /** The places of a side's words, articles aside. */
    private static List<Integer> words(Side side, Set<String> articles) {
        return IntStream.range(side.from, side.to)
                .filter(at -> side.isWord(at) && !isArticle(side, at, articles))
                .boxed()
                .toList();
    }

    private static boolean isArticle(Side side, int at, Set<String> articles) {
        // The "A" of "drive A" is a name.
        return articles.contains(side.lower(at))
                && (side.lower(at).equals(side.tokens.get(at).text()) || side.startsSentence(at))
                && side.beside(at, 1)
                        .filter(next -> next.isWord() && !TURNED_BY_ARTICLE.contains(next.text()))
                        .isPresent();
    }

    /** Its twin must stay. */
    private static boolean isDoubled(Side side, int at) {
        Predicate<Token> twin = other -> other.text().equalsIgnoreCase(side.lower(at));
        boolean first = IntStream.range(side.from, at).noneMatch(side::isWord);
        boolean last = IntStream.range(at + 1, side.to).noneMatch(side::isWord);
        return (first && side.beside(at, -1).filter(twin).isPresent())
                || (last && side.beside(at, 1).filter(twin).isPresent());
    }

    private static List<Integer> withoutDropped(Side side, List<Integer> words) {
        return words.size() > 1
                ? words
                : words.stream()
                        .filter(at -> side.to - side.from == 1 || !SmallWords.isOftenDropped(side.lower(at)))
                        .toList();
    }

    private boolean arePaired(Side old, List<Integer> removed, Side now, List<Integer> added) {
        return removed.size() == added.size()
                && IntStream.range(0, removed.size()).allMatch(i -> isMended(old, removed.get(i), now, added.get(i)));
    }

    private boolean isMended(Side old, int from, Side now, int to) {
        String was = old.lower(from);
        String is = now.lower(to);
        if (was.equals(is)) {
            String typed = old.tokens.get(from).text();
            String mended = now.tokens.get(to).text();
            boolean onlyInitial = typed.substring(1).equals(mended.substring(1));
            return grammar
                    || typed.equals(mended)
                    || (onlyInitial && (old.startsSentence(from) || now.startsSentence(to)));
        }
        if (grammar && SmallWords.areForms(was, is)) {
            return true;
        }
        if (!Spelling.isClose(was, is)
                || SmallWords.isCommon(was)
                || !counts.get().isRare(was)) {
            return false;
        }
        return isCommon(is, was) || (grammar && Spelling.isScrambled(was, is));
    }

    private boolean isCommon(String word, String rare) {
        return SmallWords.isCommon(word) || counts.get().isCommonBeside(word, rare);
    }

    /** A space that was missing between two words. */
    private boolean isSplit(Side old, List<Integer> removed, Side now, List<Integer> added) {
        if (removed.size() != 1 || added.size() != 2) {
            return false;
        }
        String was = old.lower(removed.get(0));
        String first = now.lower(added.get(0));
        return was.equals(first + now.lower(added.get(1)))
                && !Triviality.startsWithNegation(was)
                && counts.get().isRare(was)
                && added.stream().allMatch(at -> isCommon(now.lower(at), was));
    }
}
