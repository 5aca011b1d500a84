package dev.inlay.rules.judge;

import dev.inlay.config.Context;
import dev.inlay.config.Owner;
import dev.inlay.git.Base;
import dev.inlay.git.CommitSources;
import dev.inlay.message.NearMiss;
import dev.inlay.resolve.Use;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.source.Sources;
import dev.inlay.uses.CodeOwners;
import dev.inlay.uses.Ownership;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Who makes a change, and which uses are theirs by the base's settings. */
public final class Author {
    private final @Nullable String owner;
    private final Set<String> addresses;
    private final List<Owner> teams;
    private final List<Context> contexts = new ArrayList<>();
    private final Ownership ownership;

    public Author(Comparison comparison, List<Context> consumers, Base base, @Nullable String owner) {
        this.owner = owner;
        this.addresses = base.authors();
        this.teams = comparison.before().repo().settings().owners();
        contexts.addAll(comparison.before().contexts());
        contexts.addAll(consumers);
        this.ownership = Ownership.of(contexts, codeOwners(comparison.before(), base));
    }

    private CodeOwners codeOwners(Snapshot before, Base base) {
        Path root = before.repo().root();
        if (base.folder().isEmpty()
                || base.commit().isEmpty()
                || contexts.stream().allMatch(context -> context.owner() != null)) {
            return CodeOwners.read(before.sources(), root);
        }
        Sources top = CommitSources.open(root.resolve(base.folder().replaceAll("[^/]+", "..")), base.commit());
        return CodeOwners.find(top, base.folder())
                .or(() -> CodeOwners.find(before.sources(), ""))
                .orElseGet(() -> CodeOwners.parse("", ""));
    }

    public Ownership ownership() {
        return ownership;
    }

    public boolean owns(Use use) {
        if (owner != null) {
            return ownership.isOwnedBy(use, owner);
        }
        return !addresses.isEmpty()
                && addresses.stream()
                        .allMatch(address -> !address.equals(Base.UNKNOWN_AUTHOR)
                                && (ownership.isOwnedBy(use, address)
                                        || teams.stream()
                                                .anyMatch(team -> team.includes(address)
                                                        && ownership.isOwnedBy(use, team.name()))));
    }

    /** What the user should know about how the author was taken. */
    public Optional<String> note() {
        Set<String> known = new TreeSet<>();
        contexts.stream().map(Context::owner).filter(Objects::nonNull).forEach(known::add);
        if (owner != null) {
            return NearMiss.nearest(owner, known)
                    .filter(near -> !known.contains(owner))
                    .map(near -> "no context is owned by '" + owner + "'. Did you mean '" + near + "'?");
        }
        return addresses.contains(Base.UNKNOWN_AUTHOR) && !known.isEmpty()
                ? Optional.of(
                        "an author is unknown, so no use counts as theirs. Set git's user.email, fetch the whole history, or pass --as.")
                : Optional.empty();
    }

    @Override
    public String toString() {
        return owner != null ? owner : String.join(", ", addresses);
    }
}
