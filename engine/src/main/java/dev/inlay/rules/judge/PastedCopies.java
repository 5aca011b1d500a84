package dev.inlay.rules.judge;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Message;
import dev.inlay.rules.Call;
import dev.inlay.rules.Finding;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.SourceEdits;
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.text.Token;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Element;
import dev.inlay.uses.Blocks;
import dev.inlay.uses.NearDuplicates;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds new blocks that nearly repeat text which the doc repo already had. */
public final class PastedCopies {
    private static final Set<String> BLOCKS = Set.of(
            "topic/p",
            "topic/li",
            "topic/note",
            "topic/dd",
            "topic/entry",
            "topic/stentry",
            "topic/lq",
            "topic/pre",
            "topic/section",
            "topic/shortdesc",
            "topic/itemgroup");

    private PastedCopies() {}

    public static List<Finding> findings(Comparison comparison, Collection<Lineage> lineage, Call call) {
        Set<String> forks = lineage.stream()
                .filter(Lineage::isCopy)
                .map(fork -> fork.forkUnit().file())
                .collect(Collectors.toSet());
        Map<Element, String> fresh = newBlocks(comparison, forks);
        if (fresh.isEmpty()) {
            return List.of();
        }
        NearDuplicates<Element> index = new NearDuplicates<>();
        fresh.forEach(index::add);
        IntSummaryStatistics lengths =
                fresh.values().stream().mapToInt(String::length).summaryStatistics();
        Units units = comparison.after().units();
        Map<Element, NearDuplicates.Match<Element>> nearest = new HashMap<>();
        for (Element root : comparison.after().roots()) {
            for (Element old : forks.contains(root.origin().file())
                    ? List.<Element>of()
                    : root.find(element -> isBlock(element) && !fresh.containsKey(element))) {
                String text = Blocks.text(old);
                for (NearDuplicates.Match<Element> match :
                        text.length() * 2 < lengths.getMin() || text.length() > lengths.getMax() * 2
                                ? List.<NearDuplicates.Match<Element>>of()
                                : index.similar(text)) {
                    if (!units.outward(match.item()).contains(old)
                            && !units.outward(old).contains(match.item())) {
                        nearest.merge(
                                match.item(),
                                new NearDuplicates.Match<>(old, match.similarity()),
                                (one, other) -> rank(other, match.item()) > rank(one, match.item()) ? other : one);
                    }
                }
            }
        }
        return fresh.keySet().stream()
                .filter(copy -> nearest.containsKey(copy)
                        && units.outward(copy).stream().skip(1).noneMatch(nearest::containsKey))
                .map(copy -> finding(call, copy, requireNonNull(nearest.get(copy))))
                .toList();
    }

    /** Of equally near texts, the best to reuse is one of the same kind that has an id. */
    private static double rank(NearDuplicates.Match<Element> match, Element copy) {
        double sameKind = match.item().name().equals(copy.name()) ? 0.02 : 0;
        double hasId = match.item().has("id") ? 0.01 : 0;
        return match.similarity() + sameKind + hasId;
    }

    private static boolean isBlock(Element element) {
        return BLOCKS.contains(element.type().base()) && !element.has("conref") && !element.has("conkeyref");
    }

    /** Text that was only edited, or that moved, is not new. */
    private static Map<Element, String> newBlocks(Comparison comparison, Set<String> forks) {
        NearDuplicates<Element> left = new NearDuplicates<>();
        Map<Element, String> fresh = new LinkedHashMap<>();
        for (String file : comparison.changedFiles()) {
            SourceEdits edits = comparison.edits(comparison.renamed(file));
            comparison
                    .before()
                    .units()
                    .root(file)
                    .ifPresent(root -> root.find(element -> isBlock(element) && isTouched(edits, element, false))
                            .forEach(old -> left.add(old, Blocks.text(old))));
            comparison
                    .after()
                    .units()
                    .root(file)
                    .filter(root -> !forks.contains(file))
                    .ifPresent(root -> root.find(element -> isBlock(element) && isTouched(edits, element, true))
                            .forEach(block -> fresh.put(block, Blocks.text(block))));
        }
        fresh.values()
                .removeIf(text -> Wording.words(text).size() < NearDuplicates.FEWEST_WORDS
                        || !left.similar(text).isEmpty());
        return fresh;
    }

    private static boolean isTouched(SourceEdits edits, Element element, boolean isNew) {
        return !Collections.disjoint(
                edits.touches(element.location(), isNew), Set.of(SourceEdits.Touch.WHOLE, SourceEdits.Touch.TEXT));
    }

    private static Finding finding(Call call, Element copy, NearDuplicates.Match<Element> match) {
        Element old = match.item();
        String original = old.origin().unit() != null
                ? old.origin().unit().toString()
                : old.location().toString();
        WordDiff diff = WordDiff.of(Token.split(Blocks.text(old), ""), Token.split(Blocks.text(copy), ""));
        String verb = diff.pieces().isEmpty() ? "repeats " : "nearly repeats ";
        Message message = Message.of(
                ForkRule.PASTED_COPY,
                copy.location(),
                "this new text " + verb + original,
                diff.pieces().isEmpty() ? "" : "| " + diff);
        return new Finding(
                message,
                old.origin().unit(),
                null,
                List.of(new Finding.Way(
                        diff.pieces().isEmpty()
                                ? "To reuse it instead"
                                : "To reuse it instead, make the two equal, then",
                        call.extract(original, copy.location().toString()))));
    }
}
