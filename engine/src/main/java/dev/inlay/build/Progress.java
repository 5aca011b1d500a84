package dev.inlay.build;

import dev.inlay.config.DocRepo;
import java.util.HashSet;
import java.util.Set;

/** Hears how far a command is. Called from several threads. */
@FunctionalInterface
public interface Progress {
    /** A task has begun, when {@code done} of {@code total} have ended. */
    void begun(String task, int done, int total);

    /** A doc repo that tells this how many of its contexts are resolved, which counts as half of a command's work. */
    default DocRepo watch(DocRepo repo) {
        Set<String> resolved = new HashSet<>();
        return repo.watchedBy(context -> {
            int all = repo.settings().contexts().size();
            synchronized (resolved) {
                if (resolved.size() < all && resolved.add(context.name())) {
                    begun("Resolved " + resolved.size() + " of " + all + " contexts", resolved.size(), 2 * all);
                }
            }
        });
    }
}
