package dev.inlay.validate;

import dev.inlay.message.NearMiss;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.ConditionalAttributes.Condition;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the conditions and DITAVAL rules that were meant for each other, but do not meet. */
final class ConditionCheck {
    /** With the no-break space, and the commas and space of Chinese and Japanese keyboards. */
    private static final Pattern SEPARATOR = Pattern.compile("[,;|\\s\u00A0\u3000\u3001\uFF0C\uFF1B]+");

    /** In a shorter word, another letter makes another word: {@code ios} and {@code zos}. */
    private static final int SHORTEST_WORD = 5;

    /** A value in more places than this is taken for right, and the rule that nothing matches for wrong. */
    private static final int FEW_PLACES = 2;

    private final Filtering filter;
    private final RepoConditions repo;
    private final Collection<Slip> slips;
    private final List<Element> rules = new ArrayList<>();
    private final Map<Condition, List<CheckedDocument.AttributeValue>> used = new HashMap<>();
    private final List<CheckedDocument> checked = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> declared = new HashSet<>(ConditionalAttributes.STANDARD);

    private ConditionCheck(Filtering filter, RepoConditions repo, Collection<Slip> slips) {
        this.filter = filter;
        this.repo = repo;
        this.slips = slips;
    }

    /** @param documents those that are read under the filter */
    static void check(Filtering filter, Collection<Document> documents, RepoConditions repo, Collection<Slip> slips) {
        ConditionCheck check = new ConditionCheck(filter, repo, slips);
        for (Document ditaval : filter.ditavals()) {
            ditaval.root().ifPresent(val -> check.rules.addAll(val.elements()));
        }
        check.rules.removeIf(
                rule -> !rule.name().equals("prop") || attribute(rule).isEmpty());
        if (!check.rules.isEmpty()) {
            check.collect(documents);
            check.rules.forEach(check::checkAttribute);
            check.used.forEach(check::checkValue);
        }
    }

    private void collect(Collection<Document> documents) {
        Set<CheckedDocument.AttributeValue> all = new HashSet<>();
        for (Document document : documents) {
            CheckedDocument each = CheckedDocument.of(document);
            checked.add(each);
            declared.addAll(each.ownAttributes());
            all.addAll(each.conditions());
        }
        for (CheckedDocument.AttributeValue whole : all) {
            for (Condition condition : Condition.parse(whole.attribute(), whole.value())) {
                used.computeIfAbsent(condition, key -> new ArrayList<>()).add(whole);
            }
        }
        for (Condition condition : used.keySet()) {
            names.add(condition.attribute());
            names.add(condition.group());
        }
    }

    /** The elements that have any of some values. Only a slip needs them. */
    private List<Element> places(List<CheckedDocument.AttributeValue> values) {
        return checked.stream()
                .flatMap(each -> values.stream().flatMap(value -> each.with(value).stream()))
                .toList();
    }

    private static String attribute(Element rule) {
        return rule.attribute("att", "").strip();
    }

    private static String value(Element rule) {
        return rule.attribute("val", "").strip();
    }

    private void checkAttribute(Element rule) {
        String name = attribute(rule);
        if (declared.contains(name) || names.contains(name) || StandardGrammar.hasAttribute(name)) {
            return;
        }
        Set<String> known = new TreeSet<>(declared);
        known.addAll(names);
        String meant = NearMiss.nearest(name, known).orElse("");
        boolean hasValue = used.keySet().stream()
                .anyMatch(condition ->
                        condition.group().equals(meant) && condition.value().equals(value(rule)));
        if ((hasValue || NearMiss.isSlip(name, meant)) && !repo.isWritten(name)) {
            boolean filters = List.of("exclude", "include")
                    .contains(rule.attribute("action", "").strip());
            slips.add(Slip.of(
                    filters ? ValidateRule.MISSPELT_FILTER : ValidateRule.NEAR_CONDITION,
                    rule,
                    "the rule is for the attribute " + Phrasing.quoted(name) + ", which no source has",
                    ValidateRule.MISSPELT_FILTER.remedy(),
                    Slip.Fix.ofValue(rule, "att", meant)));
        }
    }

    private void checkValue(Condition condition, List<CheckedDocument.AttributeValue> values) {
        List<Element> own = new ArrayList<>();
        for (Element rule : rules) {
            if (attribute(rule).equals(condition.attribute()) || attribute(rule).equals(condition.group())) {
                if (value(rule).equals(condition.value())) {
                    return;
                }
                own.add(rule);
            }
        }
        for (Element rule : own) {
            if (!value(rule).isEmpty() && isNear(condition, rule)) {
                report(condition, places(values), rule);
                return;
            }
        }
    }

    private boolean isNear(Condition condition, Element rule) {
        String written = condition.value();
        String wanted = value(rule);
        if (composed(written).equalsIgnoreCase(composed(wanted)) || lists(written, wanted) || lists(wanted, written)) {
            return true;
        }
        if (!differByALetter(written, wanted)) {
            return false;
        }
        // Two values are meant where filters name the one, and sources or other filters the other.
        boolean writtenIsKnown = repo.rulesFor(attribute(rule), written) > 0;
        return !(writtenIsKnown && (isUsed(rule) || repo.rulesFor(attribute(rule), wanted) > 1));
    }

    /** An accent may be one character with its letter, or two. They look alike, but match no rule alike. */
    private static String composed(String value) {
        return Normalizer.normalize(value, Normalizer.Form.NFC);
    }

    private static boolean lists(String list, String value) {
        return SEPARATOR.matcher(list).find() && SEPARATOR.splitAsStream(list).anyMatch(value::equalsIgnoreCase);
    }

    /** Not where a digit or a letter of its own tells members of a series apart, as in {@code jdk11} or {@code modelB}. */
    private static boolean differByALetter(String one, String other) {
        return Math.max(one.length(), other.length()) >= SHORTEST_WORD
                && NearMiss.isOneEdit(one, other)
                && !withoutSeries(one).equalsIgnoreCase(withoutSeries(other));
    }

    private static String withoutSeries(String value) {
        return value.replaceAll("\\d|(?<=[-_.\\d])\\p{L}(?!\\p{L})|(?<=\\p{Ll})\\p{Lu}$|^\\p{L}(?=[-_.\\d])", "");
    }

    private boolean isUsed(Element rule) {
        return used.keySet().stream()
                .anyMatch(condition -> condition.value().equals(value(rule))
                        && (condition.attribute().equals(attribute(rule))
                                || condition.group().equals(attribute(rule))));
    }

    private static String consequence(String written, String wanted) {
        if (lists(written, wanted)) {
            return written.contains("\u00A0")
                    ? "It has a no-break space, which parts no values, so the rule does not apply here."
                    : "Only spaces part values, so the rule does not apply here.";
        }
        return composed(written).equals(composed(wanted))
                ? "Its accents are encoded another way, so the rule does not apply here."
                : "As it is, the rule does not apply here.";
    }

    private void report(Condition condition, List<Element> places, Element rule) {
        String name = condition.attribute();
        String written = condition.value();
        boolean ruleIsList = lists(value(rule), written);
        boolean writtenIsList = lists(written, value(rule));
        boolean writtenIsRight = places.size() > FEW_PLACES || repo.rulesFor(attribute(rule), written) > 0;
        if (ruleIsList) {
            slips.add(Slip.of(
                    ValidateRule.NEAR_CONDITION,
                    rule,
                    "the rule is for the one value " + Phrasing.quoted(value(rule)) + ", which no " + name
                            + " can match",
                    "Write a <prop> for each value."));
        } else if (!writtenIsList && writtenIsRight && !isUsed(rule)) {
            slips.add(Slip.of(
                    ValidateRule.NEAR_CONDITION,
                    rule,
                    "the rule is for the " + name + " " + Phrasing.quoted(value(rule)) + ", but the sources have "
                            + Phrasing.quoted(written),
                    "As it is, the rule does not apply to them.",
                    Slip.Fix.ofValue(rule, "val", written)));
        } else if (!filter.hasSchemeFor(name)) {
            String right = writtenIsList ? SEPARATOR.matcher(written).replaceAll(" ") : value(rule);
            for (Element place : places) {
                String mended = PlainText.line(place.attribute(name, "")
                        .replaceAll(
                                "(?<![^\\s(])" + Pattern.quote(written) + "(?![^\\s)])",
                                Matcher.quoteReplacement(right)));
                slips.add(Slip.of(
                        ValidateRule.NEAR_CONDITION,
                        place,
                        "the " + name + " " + Phrasing.quoted(written) + " is not the filter's "
                                + Phrasing.quoted(value(rule)),
                        consequence(written, value(rule)),
                        Slip.Fix.ofValue(place, name, mended)));
            }
        }
    }
}
