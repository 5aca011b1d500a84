package dev.inlay.git;

import dev.inlay.message.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.jspecify.annotations.Nullable;

/** Finds the commit that a change is judged against: from the call, from CI's variables, or from the default branch. */
final class BaseSearch {

    /** A commit, or none before the first, and why it is the base. */
    record Found(@Nullable ObjectId commit, String why, boolean landed) {
        Found(@Nullable ObjectId commit, String why) {
            this(commit, why, false);
        }
    }

    private final WorkTree tree;
    private final CiRun ci;

    BaseSearch(WorkTree tree, Map<String, String> environment) {
        this.tree = tree;
        this.ci = new CiRun(environment);
    }

    Found find(@Nullable String rev) throws IOException {
        if (rev != null) {
            Optional<ObjectId> named = tree.named(rev);
            if (named.isEmpty()) {
                String what = "this clone has no commit '" + rev + "' to take as the base";
                String remedy = "Check the name. " + tree.fetchRemedy();
                throw tree.isShallow() ? Refusal.of(what, remedy) : Refusal.wrongCall(what, remedy);
            }
            return new Found(named.get(), rev);
        }
        Optional<ObjectId> head = tree.commit(Constants.HEAD);
        if (head.isEmpty()) {
            Ref ref = tree.repository().exactRef(Constants.HEAD);
            if (ref == null || ref.getObjectId() != null) {
                throw new IOException("the commit of HEAD is missing");
            }
            return new Found(null, "nothing is committed yet");
        }
        Optional<Found> inCi = pullRequest(head.get());
        if (inCi.isEmpty()) {
            inCi = push(head.get());
        }
        return inCi.isPresent() ? inCi.get() : defaultBranch(head.get());
    }

    private Optional<Found> pullRequest(ObjectId head) throws IOException {
        Optional<String> queued = ci.event("merge_group", "base_sha");
        if (queued.isPresent()) {
            return Optional.of(since(queued.get(), head, "the head of the merge queue"));
        }
        Optional<String> target = ci.targetBranch();
        if (target.isEmpty()) {
            return Optional.empty();
        }
        String why = "merge base with " + target.get() + ", the pull request's target";
        Optional<ObjectId> base = isTrialMerge(head) ? tree.commit("HEAD^1") : Optional.empty();
        // In a merge request from a fork, origin is the fork, whose branch of that name may hold the change itself.
        if (base.isEmpty() && !ci.isFromFork()) {
            base = mergeBase(List.of("refs/remotes/origin/" + target.get()), head);
        }
        if (base.isEmpty() || base.get().equals(head)) {
            Optional<ObjectId> named = mergeBase(
                    ci.variable("CI_MERGE_REQUEST_DIFF_BASE_SHA").stream().toList(), head);
            base = named.isPresent() ? named : base;
        }
        if (base.isEmpty()) {
            throw missing("the " + why + ",");
        }
        if (base.get().equals(head) && ci.variable("GITHUB_EVENT_NAME").equals(Optional.of("pull_request_target"))) {
            throw Refusal.of(
                    "the work tree holds the pull request's target, not its change",
                    "Run the check on the event 'pull_request'.");
        }
        return Optional.of(new Found(base.get(), why));
    }

    /** Whether CI has merged the pull request into its target, which is then the first parent. */
    private boolean isTrialMerge(ObjectId head) throws IOException {
        return ci.hasMerged(head.name()) && tree.commit("HEAD^2").isPresent();
    }

    private Optional<Found> push(ObjectId head) throws IOException {
        // What was pushed since the last run that passed is judged again, or the next push would publish an edit that
        // failed.
        Optional<ObjectId> passed =
                mergeBase(ci.variable("INLAY_LAST_PASSED").stream().toList(), head);
        if (passed.isPresent() && !passed.get().equals(head)) {
            return Optional.of(new Found(passed.get(), "the last commit that passed", true));
        }
        boolean onGitHub = ci.variable("GITHUB_EVENT_NAME").equals(Optional.of("push"));
        Optional<String> before = onGitHub
                ? ci.event("before")
                : ci.variable("CI_COMMIT_BEFORE_SHA").or(() -> ci.variable("GIT_PREVIOUS_SUCCESSFUL_COMMIT"));
        if (onGitHub && before.isEmpty()) {
            throw Refusal.of(
                    "the commit before the push is unknown: the file in GITHUB_EVENT_PATH does not name it",
                    "Pass that file to the step, or name the base with --base.");
        }
        // All zeros stand for a new branch, a tag, or a run that no push started.
        return before.isEmpty() || before.get().matches("0+")
                ? Optional.empty()
                : Optional.of(since(before.get(), head, "the commit before the push"));
    }

    /** After a forced push, the named commit is no ancestor. */
    private Found since(String commit, ObjectId head, String why) throws IOException {
        if (tree.commit(commit).isEmpty()) {
            throw Refusal.of(
                    why + ", " + commit + ", is not in this clone",
                    tree.isShallow()
                            ? tree.fetchRemedy()
                            : "Run 'git fetch origin " + commit + "', or name the base with --base.");
        }
        Optional<ObjectId> base = mergeBase(List.of(commit), head);
        if (base.isEmpty()) {
            throw missing("the merge base with " + why);
        }
        return new Found(base.get(), why, true);
    }

    /**
     * For a CI server that does not name the commit before a push. On the default branch, the base would be HEAD, and
     * nothing would be judged.
     */
    Found lastCommit(Found found) throws IOException {
        if (!ci.saysNothingOfPushes()) {
            return found;
        }
        Optional<ObjectId> parent = tree.commit("HEAD^1");
        if (parent.isEmpty() && tree.isShallow()) {
            throw missing("the commit before HEAD");
        }
        return parent.isEmpty()
                ? found
                : new Found(parent.get(), "the commit before HEAD, as this CI server names no other", true);
    }

    private Found defaultBranch(ObjectId head) throws IOException {
        Optional<String> name = defaultName();
        if (name.isEmpty()) {
            throw missing("the default branch");
        }
        if ((Constants.R_HEADS + name.get()).equals(tree.repository().getFullBranch())) {
            return new Found(head, "HEAD, on the default branch " + name.get());
        }
        List<String> branches = new ArrayList<>(List.of(Constants.R_HEADS + name.get()));
        remotes().forEach(remote -> branches.add(Constants.R_REMOTES + remote + "/" + name.get()));
        Optional<ObjectId> base = mergeBase(branches, head);
        if (base.isEmpty()) {
            throw missing("the merge base with " + name.get());
        }
        return new Found(base.get(), "merge base with " + name.get());
    }

    Optional<String> defaultName() throws IOException {
        Optional<String> told = ci.variable("CI_DEFAULT_BRANCH").or(() -> ci.event("repository", "default_branch"));
        if (told.isPresent()) {
            return told;
        }
        for (String remote : remotes()) {
            String prefix = Constants.R_REMOTES + remote + "/";
            Ref head = tree.repository().exactRef(prefix + Constants.HEAD);
            if (head != null && head.isSymbolic() && head.getTarget().getName().startsWith(prefix)) {
                return Optional.of(head.getTarget().getName().substring(prefix.length()));
            }
        }
        String configured = tree.repository().getConfig().getString("init", null, "defaultBranch");
        for (String name : List.of(configured == null ? "main" : configured, "main", "master", "trunk")) {
            if (tree.commit(Constants.R_HEADS + name).isPresent()
                    || tree.commit("refs/remotes/origin/" + name).isPresent()) {
                return Optional.of(name);
            }
        }
        List<Ref> branches = tree.repository().getRefDatabase().getRefsByPrefix(Constants.R_HEADS);
        return branches.size() == 1 && remotes().isEmpty()
                ? Optional.of(branches.get(0).getName().substring(Constants.R_HEADS.length()))
                : Optional.empty();
    }

    private List<String> remotes() {
        return tree.repository().getRemoteNames().stream()
                .sorted(Comparator.comparing((String name) -> !name.equals("origin"))
                        .thenComparing(name -> name))
                .toList();
    }

    /** The newest merge base with any of the revisions. While a merge is under way, its other side counts as ours. */
    private Optional<ObjectId> mergeBase(List<String> revs, ObjectId head) throws IOException {
        List<ObjectId> ours = new ArrayList<>(List.of(head));
        ours.addAll(Objects.requireNonNullElse(tree.repository().readMergeHeads(), List.of()));
        ObjectId best = null;
        for (String rev : revs) {
            for (ObjectId theirs : tree.commit(rev).stream().toList()) {
                for (ObjectId our : ours) {
                    ObjectId base = mergeBase(our, theirs);
                    if (base != null && (best == null || best.equals(mergeBase(best, base)))) {
                        best = base;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    @Nullable
    ObjectId mergeBase(ObjectId one, ObjectId other) throws IOException {
        if (one.equals(other)) {
            return one;
        }
        try (RevWalk walk = new RevWalk(tree.repository())) {
            walk.setRevFilter(RevFilter.MERGE_BASE);
            walk.markStart(walk.parseCommit(one));
            walk.markStart(walk.parseCommit(other));
            RevCommit base = walk.next();
            return base == null ? null : base.copy();
        }
    }

    private Refusal missing(String what) throws IOException {
        return Refusal.of(
                what + " is not in this clone, so there is no base to judge the change against",
                tree.fetchRemedy() + " Or name the base with --base.");
    }
}
