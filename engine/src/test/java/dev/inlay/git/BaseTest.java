package dev.inlay.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.message.Refusal;
import dev.inlay.source.FolderSources;
import dev.inlay.source.MountedSources;
import dev.inlay.source.OverlaySources;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaseTest {
    @TempDir
    Path folder;

    private Clone repo;
    private String first;

    @BeforeEach
    void commitOneTopic() {
        repo = Clone.init(folder.resolve("origin")).write("a.dita", "one\ntwo\n");
        first = repo.commit();
    }

    private static Base base(Path docRepo, String... variables) {
        Map<String, String> environment = new HashMap<>();
        for (int i = 0; i < variables.length; i += 2) {
            environment.put(variables[i], variables[i + 1]);
        }
        return Base.find(docRepo, new FolderSources(docRepo), null, environment);
    }

    private String event(String json) throws IOException {
        return Files.writeString(folder.resolve("event.json"), json).toString();
    }

    @Test
    void onTheDefaultBranchTheBaseIsHeadAndTheAuthorIsTheUser() {
        String second = repo.write("b.dita", "b").commit("other@example.org");
        repo.write("a.dita", "edited").write("c.dita", "c").delete("b.dita");
        Base base = base(repo.top());
        assertThat(base.commit()).isEqualTo(second);
        assertThat(base.before()).containsOnlyKeys("a.dita", "b.dita");
        assertThat(base.added()).containsExactly("c.dita");
        assertThat(base.authors()).containsExactly("writer@example.org");
    }

    @Test
    void onABranchItIsTheMergeBaseAndMergesHaveNoAuthor() {
        repo.branch("work").write("a.dita", "edited").commit("linux@example.org");
        assertThat(base(repo.top()).commit()).isEqualTo(first);
        String later = repo.checkout("main").write("b.dita", "b").commit("solaris@example.org");
        repo.checkout("work").startMerge("main");
        assertThat(base(repo.top()).commit()).as("while the merge is under way").isEqualTo(later);
        String merge = repo.commit("merger@example.org");
        Base base = base(repo.checkout(merge).top());
        assertThat(base.commit()).as("on a detached head").isEqualTo(later);
        assertThat(base.authors()).containsExactly("linux@example.org");
    }

    @Test
    void aPullRequestIsJudgedAgainstItsTarget() {
        String release = repo.branch("release").write("r.dita", "r").commit();
        String head = repo.branch("work").write("a.dita", "edited").commit("linux@example.org");
        Clone ci = repo.checkout("main").copy(folder.resolve("ci")).checkout(head);
        assertThat(base(ci.top(), "GITHUB_BASE_REF", "release").commit()).isEqualTo(release);
        assertThat(base(
                                ci.top(),
                                "CI_MERGE_REQUEST_TARGET_BRANCH_NAME",
                                "release",
                                "CI_COMMIT_BEFORE_SHA",
                                "0".repeat(40))
                        .commit())
                .isEqualTo(release);
        assertThat(base(ci.top(), "SYSTEM_PULLREQUEST_TARGETBRANCH", "refs/heads/release")
                        .commit())
                .isEqualTo(release);
        assertThat(base(ci.top(), "GITHUB_BASE_REF", "").commit()).isEqualTo(first);
    }

    @Test
    void theTrialMergeOfAShallowCloneHasItsBaseButHidesItsAuthors() {
        repo.branch("work").write("a.dita", "edited").commit("linux@example.org");
        String target = repo.checkout("main").write("b.dita", "b").commit();
        String merge = repo.branch("trial").startMerge("work").commit("noreply@example.org");
        Clone ci = repo.shallow(folder.resolve("ci"), "trial", 2);
        Base base = base(ci.top(), "GITHUB_BASE_REF", "main", "GITHUB_REF", "refs/pull/7/merge", "GITHUB_SHA", merge);
        assertThat(base.commit()).isEqualTo(target);
        assertThat(base.authors()).containsExactly(Base.UNKNOWN_AUTHOR);
        assertThat(base(
                                ci.top(),
                                "CI_MERGE_REQUEST_TARGET_BRANCH_NAME",
                                "main",
                                "CI_MERGE_REQUEST_EVENT_TYPE",
                                "merged_result")
                        .commit())
                .isEqualTo(target);
    }

    @Test
    void aPullRequestsOwnMergeOfItsTargetIsNoTrialMerge() throws IOException {
        repo.branch("work").write("a.dita", "edited").commit("linux@example.org");
        String target = repo.checkout("main").write("b.dita", "b").commit();
        String head = repo.checkout("work").startMerge("main").commit("linux@example.org");

        Base base = base(
                repo.copy(folder.resolve("ci")).top(),
                "GITHUB_BASE_REF",
                "main",
                "GITHUB_REF",
                "refs/pull/7/merge",
                "GITHUB_SHA",
                head,
                "GITHUB_EVENT_PATH",
                event("{\"pull_request\": {\"head\": {\"sha\": \"" + head + "\"}}}"));

        assertThat(base.commit()).isEqualTo(target);
    }

    @Test
    void anUnsavedBufferIsAnEditThoughTheIndexVouchesForItsFile() throws IOException {
        // Git trusts no entry that is as new as the index.
        Files.setLastModifiedTime(repo.top().resolve("a.dita"), FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
        repo.commit();
        Sources typed = new OverlaySources(new FolderSources(repo.top()), Map.of("a.dita", new byte[] {'x'}), Set.of());

        for (Sources working : List.of(typed, new MountedSources(typed, List.of(), Map.of()))) {
            assertThat(Base.find(repo.top(), working, null, Map.of()).before()).containsOnlyKeys("a.dita");
        }
    }

    @Test
    void aPushIsJudgedAgainstTheCommitBeforeIt() throws IOException {
        repo.write("a.dita", "edited").commit("linux@example.org");
        repo.write("a.dita", "again").commit("solaris@example.org");
        Base base = base(
                repo.top(), "GITHUB_EVENT_NAME", "push", "GITHUB_EVENT_PATH", event("{\"before\": \"" + first + "\"}"));
        assertThat(base.commit()).isEqualTo(first);
        assertThat(base.authors()).containsExactly("linux@example.org", "solaris@example.org");
        assertThat(base(repo.top(), "CI_COMMIT_BEFORE_SHA", first).commit()).isEqualTo(first);
        assertThat(base(repo.top(), "GITHUB_EVENT_PATH", event("{\"merge_group\": {\"base_sha\": \"" + first + "\"}}"))
                        .commit())
                .isEqualTo(first);
    }

    @Test
    void aShallowCloneWithoutTheBaseSaysWhatToFetch() {
        repo.branch("work").write("a.dita", "edited").commit();
        Path ci = repo.checkout("main").shallow(folder.resolve("ci"), "work", 1).top();
        assertThatThrownBy(() -> base(ci)).hasMessageContaining("git fetch --unshallow");
        assertThatThrownBy(() -> base(ci, "GITHUB_BASE_REF", "main")).hasMessageContaining("fetch-depth: 0");
        assertThatThrownBy(() -> base(ci, "CI_COMMIT_BEFORE_SHA", first))
                .hasMessageContaining(first)
                .hasMessageContaining("GIT_DEPTH: 0");
    }

    @Test
    void aCheckoutOfTheTargetItselfNeverPassesForThePullRequest() {
        Path ci = repo.copy(folder.resolve("ci")).top();
        assertThatThrownBy(() -> base(ci, "GITHUB_BASE_REF", "main", "GITHUB_EVENT_NAME", "pull_request_target"))
                .hasMessageContaining("not its change");
    }

    @Test
    void withoutGitThereIsARemedy() throws IOException {
        Path plain = Files.createDirectory(folder.resolve("plain"));
        assertThatThrownBy(() -> base(plain)).isInstanceOf(Refusal.class).hasMessageContaining("git init");
        assertThat(History.lastChanged(plain)).isEmpty();
    }

    @Test
    void aRepositoryThatCannotBeReadIsNotTakenForANewOne() {
        repo.write(".git/refs/heads/main", "1".repeat(40) + "\n");
        assertThatThrownBy(() -> base(repo.top())).hasMessageContaining("cannot be read");
        repo.set("extensions", "objectFormat", "sha256");
        assertThatThrownBy(() -> base(repo.top())).hasMessageContaining("sha256");
    }

    @Test
    void beforeTheFirstCommitEverythingIsNew() {
        Base base = base(Clone.init(folder.resolve("new")).write("a.dita", "a").top());
        assertThat(base.commit()).isEmpty();
        assertThat(base.added()).containsExactly("a.dita");
    }

    @Test
    void aDocRepoInASubfolderSeesOnlyItsOwnFilesAndAuthors() throws IOException {
        repo.write("docs/t.dita", "t").write("docs-old/u.dita", "u").commit();
        repo.branch("work").write("a.dita", "code").commit("coder@example.org");
        repo.write("docs/t.dita", "edited").commit("linux@example.org");
        Path docs = repo.top().resolve("docs");
        assertThat(base(docs).before()).containsOnlyKeys("t.dita");
        assertThat(base(docs).authors()).containsExactly("linux@example.org");
        assertThat(CommitSources.open(docs, "main").read("t.dita"))
                .asString(UTF_8)
                .isEqualTo("t");
        assertThat(History.lastChanged(docs)).containsOnlyKeys("t.dita");
    }

    @Test
    void aLinkedWorktreeHasItsOwnHead() throws IOException {
        String head = repo.branch("work").write("a.dita", "edited").commit("linux@example.org");
        Path admin = repo.checkout("main").top().resolve(".git/worktrees/second");
        Path second = Files.createDirectory(folder.resolve("second"));
        repo.write(".git/worktrees/second/HEAD", head + "\n")
                .write(".git/worktrees/second/commondir", "../..\n")
                .write(".git/worktrees/second/gitdir", second + "/.git\n");
        Files.writeString(second.resolve(".git"), "gitdir: " + admin + "\n");
        Files.writeString(second.resolve("a.dita"), "edited");
        assertThat(base(second).commit()).isEqualTo(first);
        assertThat(base(second).authors()).containsExactly("linux@example.org");
    }

    @Test
    void whatACheckoutConvertsOrGitIgnoresIsNoEdit() throws Exception {
        byte[] picture = {1, 0, 2};
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(picture));
        repo.write("p.png", "version https://git-lfs.github.com/spec/v1\noid sha256:" + hash + "\nsize 3\n")
                .write(".gitignore", "made/\n")
                .commit();
        repo.write("a.dita", "one\r\ntwo\r\n").write("p.png", picture).write("made/api.dita", "api");
        assertThat(base(repo.top()).before()).isEmpty();
        assertThat(base(repo.top()).added()).isEmpty();
        assertThat(base(repo.write("a.dita", "one\r\n2\r\n").top()).before().get("a.dita"))
                .asString(UTF_8)
                .isEqualTo("one\r\ntwo\r\n");
    }

    @Test
    void aServerThatNamesNoCommitHasTheLastOneJudged() {
        String second = repo.write("a.dita", "edited").commit();
        assertThat(base(repo.top(), "CI", "true").commit()).isEqualTo(first);
        assertThat(base(repo.top(), "CI", "true", "GITHUB_EVENT_NAME", "schedule")
                        .commit())
                .isEqualTo(second);
        Path ci = repo.shallow(folder.resolve("ci"), "main", 1).top();
        assertThatThrownBy(() -> base(ci, "CI", "true")).hasMessageContaining("git fetch --unshallow");
        repo.write("a.dita", "edited again");
        assertThat(base(repo.top(), "CI", "true").commit()).isEqualTo(second);
    }
}
