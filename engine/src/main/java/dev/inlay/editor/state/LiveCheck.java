package dev.inlay.editor.state;

import dev.inlay.git.Base;
import dev.inlay.live.FileStamps;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.rules.Outcome;
import dev.inlay.rules.Review;
import dev.inlay.rules.Snapshot;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code check} as a writer types. Git is read and the base resolved only when a file is saved, git's state moves,
 * or another buffer starts to differ; each keystroke after that is compared with the same base.
 */
public final class LiveCheck {
    /** The pending change of one view, and what the rules say of it. */
    public record Judged(View view, Review review, Outcome outcome) {}

    private record KnownBase(FileStamps stamps, Set<String> unsaved, Review review) {}

    private final Call call;
    private @Nullable KnownBase base;
    private @Nullable Judged last;

    LiveCheck(Call call) {
        this.call = call;
    }

    /**
     * Works with a view's pending change, which is not safe for several threads. Empty outside git, and while a file is
     * half typed.
     *
     * @throws Refusal where the base cannot be found
     */
    public synchronized <T> Optional<T> using(View view, Function<Judged, T> work) {
        if (!view.unfinished().isEmpty() || !Base.isInGit(view.repo().root())) {
            return Optional.empty();
        }
        if (last == null || !last.view.equals(view)) {
            Review review = review(view);
            last = new Judged(view, review, Check.of(review));
        }
        return Optional.of(work.apply(last));
    }

    @SuppressWarnings("ReferenceEquality") // Each look at the disk has its own stamps, even where only git has moved.
    private Review review(View view) {
        Snapshot head = Snapshot.of(view.repo(), view.analysis().resolved().publications());
        Set<String> unsaved = view.live().unsaved().keySet();
        if (base != null && base.stamps == view.live().stamps() && base.unsaved.equals(unsaved)) {
            return base.review.with(head);
        }
        Review review = Review.of(head, call);
        // A base holds the old text only of files that differ now, so it cannot serve a buffer that is yet to differ.
        boolean servesLaterEdits = unsaved.stream().noneMatch(review.base()::isUnchanged);
        base = servesLaterEdits ? new KnownBase(view.live().stamps(), unsaved, review) : null;
        return review;
    }
}
