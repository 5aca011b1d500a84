package dev.inlay.rules;

import dev.inlay.config.DocRepo;
import dev.inlay.config.Settings;
import dev.inlay.git.Base;
import dev.inlay.git.Staged;
import dev.inlay.resolve.ChangeScope;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The check on only the pages that a change can reach. It gives the outcome of {@link Check}, or none where it cannot be sure to. */
public final class NarrowCheck {
    private final DocRepo repo;
    private final Call call;
    private final Function<Set<String>, Optional<ChangeScope>> scopes;

    /** @param scopes gives the scope for a change to some files */
    public NarrowCheck(DocRepo repo, Call call, Function<Set<String>, Optional<ChangeScope>> scopes) {
        this.repo = repo;
        this.call = call;
        this.scopes = scopes;
    }

    /** The working files against their base. */
    public Optional<Outcome> run() {
        Base base = Base.find(repo.root(), repo.documents().sources(), call.base(), call.environment());
        return judge(base, Set.of(), Function.identity());
    }

    /** The staged files against HEAD. A commit that fails so may still pass with its branch, which takes the whole check. */
    public Optional<Outcome> staged() {
        if (call.base() != null) {
            return Optional.empty();
        }
        Staged staged = Staged.of(repo.root(), repo.documents().sources(), call.environment());
        Set<String> unstaged = new HashSet<>(staged.index().before().keySet());
        unstaged.addAll(staged.index().added());
        return judge(
                        staged.base(),
                        unstaged,
                        working -> working.over(
                                staged.index().before(), staged.index().added()))
                .filter(outcome -> !outcome.fails());
    }

    /** @param others the files in which the judged state differs from the working files */
    private Optional<Outcome> judge(Base base, Set<String> others, Function<Snapshot, Snapshot> judged) {
        Set<String> changed = new HashSet<>(others);
        changed.addAll(base.before().keySet());
        changed.addAll(base.added());
        // A push and a revert are judged against further commits.
        if (base.checkout().landed()
                || !base.checkout().reverted().isEmpty()
                || !base.checkout().leftOut().isEmpty()
                || changed.contains(Settings.FILE)) {
            return Optional.empty();
        }
        return scopes.apply(changed).flatMap(scope -> {
            Review review = Review.of(judged.apply(Snapshot.narrowed(repo, scope)), base, call);
            boolean sameRules =
                    review.head().contexts().equals(review.comparison().before().contexts())
                            && Collections.disjoint(review.head().schematronFiles(), changed);
            return Optional.of(review)
                    .filter(same -> sameRules && scope.isExact())
                    .map(Check::of)
                    .filter(outcome -> scope.isExact());
        });
    }
}
