package dev.inlay.rules.judge;

import dev.inlay.config.Context;
import dev.inlay.config.Owner;
import dev.inlay.git.Base;
import dev.inlay.git.CodeHost;
import dev.inlay.git.History;
import dev.inlay.message.NearMiss;
import dev.inlay.resolve.Use;
import dev.inlay.rules.Call;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.uses.CodeOwners;
import dev.inlay.uses.Ownership;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who makes a change, and which teams and uses are theirs by the base's settings. */
public final class Author {
    private final @Nullable String owner;
    private final Base base;
    private final List<Owner> teams;
    private final List<Context> contexts = new ArrayList<>();
    private final Ownership ownership;

    public Author(Comparison comparison, List<Context> consumers, Base base, Call call) {
        this.owner = call.as();
        this.base = base;
        this.teams = comparison.before().repo().settings().owners();
        contexts.addAll(comparison.before().contexts());
        contexts.addAll(consumers);
        boolean allOwned = contexts.stream().allMatch(context -> context.owner() != null);
        this.ownership =
                Ownership.of(contexts, allOwned ? CodeOwners.NONE : codeOwners(comparison.before(), base, call));
    }

    /** The base's, so that a change cannot give itself its own uses. */
    static CodeOwners codeOwners(Snapshot before, Base base, Call call) {
        Path root = before.repo().root();
        CodeHost host = CodeHost.of(root, call.environment());
        return History.topFiles(root, base.commit(), host.places())
                .map(top -> CodeOwners.find(top, base.folder(), host)
                        .or(() -> CodeOwners.find(before.sources(), "", host))
                        .orElse(CodeOwners.NONE))
                .orElseGet(() -> CodeOwners.read(before.sources(), root, host));
    }

    public Ownership ownership() {
        return ownership;
    }

    /** Whether all of the change's authors are of one of the use's teams. */
    public boolean owns(Use use) {
        List<String> owners = ownership.owners(use);
        if (owner != null) {
            return owners.stream().anyMatch(this::isOf);
        }
        return !base.authors().isEmpty()
                && base.authors().stream()
                        .allMatch(address -> owners.stream().anyMatch(team -> belongs(address, team)));
    }

    /** Whether all of them are of a team. */
    public boolean isOf(String team) {
        if (owner != null) {
            return Ownership.isNameOf(team, owner);
        }
        return !base.authors().isEmpty() && base.authors().stream().allMatch(address -> belongs(address, team));
    }

    /** Whether none of them is, as far as anyone could tell: a team that lists no authors may have any. */
    boolean isOutside(String team) {
        if (owner != null) {
            return !isOf(team);
        }
        boolean isListed = team.indexOf('@') > 0
                || teams.stream()
                        .anyMatch(listed -> Ownership.isNameOf(team, listed.name())
                                && !listed.authors().isEmpty());
        return isListed
                && !base.authors().isEmpty()
                && base.authors().stream()
                        .noneMatch(address -> address.equals(Base.UNKNOWN_AUTHOR) || belongs(address, team));
    }

    /** Whether one of them is of a team that the settings list. */
    public boolean hasTeam() {
        return owner != null
                || base.authors().stream()
                        .anyMatch(address -> teams.stream().anyMatch(team -> belongs(address, team.name())));
    }

    private boolean belongs(String address, String team) {
        return !address.equals(Base.UNKNOWN_AUTHOR)
                && Stream.of(address, base.checkout().mailmap().getOrDefault(address.toLowerCase(Locale.ROOT), address))
                        .anyMatch(known -> Ownership.isNameOf(team, known)
                                || teams.stream()
                                        .anyMatch(listed ->
                                                listed.includes(known) && Ownership.isNameOf(team, listed.name())));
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
        return base.authors().contains(Base.UNKNOWN_AUTHOR) && !known.isEmpty()
                ? Optional.of(
                        "an author is unknown, so no use counts as theirs. Set git's user.email, fetch the whole history, or pass --as.")
                : Optional.empty();
    }

    @Override
    public String toString() {
        return owner != null ? owner : String.join(", ", base.authors());
    }
}
