package dev.inlay.editor.action;

import dev.inlay.editor.answer.Diagnostics;
import dev.inlay.editor.state.LiveCheck;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.editor.text.TypedText;
import dev.inlay.message.Location;
import dev.inlay.rules.Change;
import dev.inlay.rules.Finding;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operations that bear on some lines of a pending change. None is proved yet. */
final class Offers {
    /** A client's command that asks for a decision's reason, and then runs the operation that is its argument. */
    static final String ASK_REASON = "inlay.askReason";

    /** The same for a fork's contexts. Its operation lists those to choose from. */
    static final String ASK_CONTEXTS = "inlay.askContexts";

    private static final Map<String, String> MODES = Map.of(
            Lineage.VERSION,
            "",
            "wrap",
            ", as a wrapper around the shared text",
            "local",
            ", in its own topic",
            "shared",
            ", in a file that they share");

    /**
     * One operation to offer.
     *
     * @param ask the client's command that completes it; null if it is complete
     * @param settles whether it answers a finding
     */
    record Offer(
            String title, Operation operation, @Nullable String ask, boolean settles) {}

    private final LiveCheck.Judged check;
    private final TypedText text;
    private final String uri;
    private final boolean asks;
    private final List<Offer> offers = new ArrayList<>();

    private Offers(LiveCheck.Judged check, TypedText text, boolean asks) {
        this.check = check;
        this.text = text;
        this.uri = check.view().uri(text.path());
        this.asks = asks;
    }

    /** @param asks whether the client can ask the writer for a reason or for contexts */
    static List<Offer> at(LiveCheck.Judged check, TypedText text, Span selection, boolean asks) {
        Offers found = new Offers(check, text, asks);
        for (Finding finding : Diagnostics.findings(check)) {
            if (found.isAt(finding.brief().location(), selection)) {
                found.settle(finding);
            }
        }
        for (Change change : check.outcome().passing()) {
            if (!change.decided() && found.isAt(change.location(), selection)) {
                found.forks(change, false);
            }
        }
        return found.offers.stream().distinct().toList();
    }

    /** Whether a selection is on one of the lines of the element at a place. */
    private boolean isAt(Location place, Span selection) {
        if (!place.file().equals(text.path())) {
            return false;
        }
        Span element = text.elementAt(place).map(TypedElement::span).orElseGet(() -> text.spanAt(place));
        Span first = text.line(text.position(element.start()).getLine());
        Span last = text.line(text.position(element.end()).getLine());
        return selection.overlaps(new Span(first.start(), last.end()));
    }

    private void settle(Finding finding) {
        Unit unit = finding.unit();
        Change change = finding.change();
        ForkRule rule = (ForkRule) finding.brief().rule();
        if (rule == ForkRule.PASTED_COPY) {
            String copy = finding.brief().location().toString();
            Operation extract = unit == null
                    ? Operation.of("extract", uri, copy)
                    : Operation.of("extract", uri, unit.toString(), copy);
            offers.add(new Offer("Reuse the text that this repeats", extract, null, true));
        } else if (unit != null && rule == ForkRule.FORK_BEHIND) {
            offers.add(new Offer(
                    "Sync this fork with its origin", Operation.of("sync", uri, unit.toString()), null, true));
        } else if (unit != null && rule == ForkRule.FORK_CONVERGED) {
            offers.add(new Offer(
                    "Merge this fork into its origin", Operation.of("merge", uri, unit.toString()), null, true));
        } else if (unit != null && (change != null || rule == ForkRule.REMOVED_TEXT_RETURNED)) {
            if (change != null) {
                forks(change, true);
            }
            if (rule != ForkRule.FROZEN_CONTEXT) {
                accept(unit, finding.brief().contexts());
            }
        }
    }

    private void accept(Unit unit, List<String> contexts) {
        String names = String.join(", ", contexts);
        Operation accept = Operation.of("accept", uri, unit.toString()).because("Right for " + names);
        String title = "Accept the edit for " + (contexts.size() == 1 ? names : "all " + contexts.size() + " contexts");
        offers.add(asks ? new Offer(title + "…", accept, ASK_REASON, true) : new Offer(title, accept, null, true));
    }

    private void forks(Change change, boolean settles) {
        Reach reach = check.review().reaches().stream()
                .filter(each -> each.unit().equals(change.unit()))
                .findFirst()
                .orElse(null);
        if (reach == null || change.contexts().size() < 2) {
            return;
        }
        List<String> open = new ArrayList<>(change.contexts());
        open.removeAll(check.review().frozen(reach));
        List<String> own =
                open.stream().filter(context -> isOwn(reach, context)).toList();
        Operation fork = Operation.of("fork", uri, change.unit().toString());
        for (String mode : modes(change)) {
            if (own.size() < change.contexts().size()) {
                fork(fork.forContexts(own, mode), "my contexts (" + String.join(", ", own) + ")", settles);
            }
            if (open.size() < change.contexts().size() && !open.equals(own)) {
                fork(fork.forContexts(open, mode), "all but the frozen contexts", settles);
            }
            if (!asks) {
                open.stream()
                        .filter(context -> !own.equals(List.of(context)))
                        .forEach(context -> fork(fork.forContexts(List.of(context), mode), context, settles));
            } else if (!open.isEmpty()) {
                offers.add(new Offer(
                        "Fork for chosen contexts" + MODES.get(mode) + "…",
                        fork.forContexts(open, mode),
                        ASK_CONTEXTS,
                        settles));
            }
        }
    }

    /** The mode {@code local} is for one context, and {@code shared} for several. */
    private void fork(Operation fork, String whom, boolean settles) {
        int count = fork.contexts().size();
        if (count > 0 && !fork.mode().equals(count == 1 ? "shared" : "local")) {
            offers.add(new Offer("Fork for " + whom + MODES.get(fork.mode()), fork, null, settles));
        }
    }

    private boolean isOwn(Reach reach, String context) {
        return reach.uses().stream()
                .filter(use -> use.context().equals(context))
                .allMatch(check.review().author()::owns);
    }

    /** All but a version are for an edit that only adds. */
    private static List<String> modes(Change change) {
        boolean onlyAdds = change.diffs().stream()
                .flatMap(diff -> diff.pieces().stream())
                .noneMatch(piece -> piece.kind() == WordDiff.Kind.REMOVED);
        return onlyAdds ? List.of(Lineage.VERSION, "wrap", "local", "shared") : List.of(Lineage.VERSION);
    }
}
