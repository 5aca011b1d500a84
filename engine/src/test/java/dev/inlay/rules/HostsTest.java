package dev.inlay.rules;

import static dev.inlay.rules.Teams.BLUE;
import static dev.inlay.rules.Teams.COMMON;
import static dev.inlay.rules.Teams.PASSES;
import static dev.inlay.rules.Teams.RED;
import static dev.inlay.rules.Teams.SETTINGS;
import static dev.inlay.rules.Teams.UNDECIDED;
import static dev.inlay.rules.Teams.edit;
import static dev.inlay.rules.Teams.verdict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Clone;
import dev.inlay.rules.rewrite.Accept;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check as CI servers call it, and in the kinds of clone that teams have. A server is only its variables. */
class HostsTest {
    private static final String AT_HOME = "red@home.example.org";

    @TempDir
    Path scratch;

    private Desk teams(String... files) {
        return Teams.at(scratch.resolve("origin"), files);
    }

    private String pushed(Clone git, String before, String... variables) throws IOException {
        Path event = Files.writeString(scratch.resolve("event.json"), "{\"before\": \"" + git.id(before) + "\"}");
        return verdict(
                git.top(),
                Stream.concat(
                                Stream.of("GITHUB_EVENT_NAME", "push", "GITHUB_EVENT_PATH", event.toString()),
                                Stream.of(variables))
                        .toArray(String[]::new));
    }

    private static String proposed(Clone git) {
        return verdict(git.top(), "GITHUB_BASE_REF", "main");
    }

    @Test
    void aMergeRequestFromAForksMainIsJudged() {
        Clone fork = teams().git();
        String base = fork.id("main");
        Clone ci = fork.checkout(edit(fork, "common").commit(RED)).copy(scratch.resolve("ci"));
        assertThat(verdict(
                        ci.top(),
                        "CI_MERGE_REQUEST_TARGET_BRANCH_NAME",
                        "main",
                        "CI_MERGE_REQUEST_DIFF_BASE_SHA",
                        base,
                        "CI_MERGE_REQUEST_PROJECT_ID",
                        "1",
                        "CI_MERGE_REQUEST_SOURCE_PROJECT_ID",
                        "2"))
                .isEqualTo(UNDECIDED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    passes           | red    | red@home.example.org  | noreply@github.com    | red@red.example.org
    passes           | red    | red@home.example.org  | noreply@github.com    |
    passes           | red    | blue@blue.example.org | noreply@github.com    | red@red.example.org
    undecided-change | common | red@home.example.org  | noreply@github.com    |
    undecided-change | red    | red@home.example.org  | noreply@github.com    | blue@blue.example.org
    undecided-change | red    | blue@blue.example.org | noreply@github.com    |
    undecided-change | red    | blue@blue.example.org | blue@blue.example.org | red@red.example.org
    undecided-change | red    | red@home.example.org  | red@home.example.org  |
    """)
    void aSquashIsJudgedAsItsPullRequestWas(
            String verdict, String folder, String author, String committer, String coAuthor) throws IOException {
        Clone git = edit(teams().git(), folder);
        git.commit(
                author,
                committer,
                "Edit (#7)" + (coAuthor == null ? "" : "\n\nCo-authored-by: Writer <" + coAuthor + ">"));
        assertThat(pushed(git, "HEAD~")).isEqualTo(verdict);
    }

    @Test
    void twoTeamsComeInOnePushOrOneMergeQueue() throws IOException {
        Desk desk = teams();
        Clone git = desk.git();
        String start = git.id("main");
        edit(git, "red").commit(RED);
        edit(git, "blue").commit(BLUE);
        // The commits of a rebased pull request: its decision comes after its edit.
        String undecided = edit(git, "common").commit(RED);
        assertThat(pushed(git, start)).isEqualTo(UNDECIDED);
        Accept.plan(
                        desk.repo(),
                        new Call(undecided + "~", null, Map.of(), false),
                        new Accept.Request(List.of(), true, "Right", false, false))
                .finish(false);
        git.commit(RED);
        assertThat(pushed(git, start)).isEqualTo(PASSES);
        Path event = Files.writeString(
                scratch.resolve("queue.json"), "{\"merge_group\": {\"base_sha\": \"" + start + "\"}}");
        assertThat(verdict(git.top(), "GITHUB_EVENT_PATH", event.toString())).isEqualTo(PASSES);
        edit(git, "red").commit(BLUE);
        assertThat(pushed(git, start)).isEqualTo(UNDECIDED);
    }

    @Test
    void aPushCannotSwitchOffItsOwnGateInAnEarlierCommit() throws IOException {
        Clone git = teams().git();
        git.edit("inlay.xml", "</inlay>", "<rule id='undecided-change' severity='off'/></inlay>")
                .commit(RED);
        edit(git, "common").commit(RED);
        assertThat(pushed(git, "HEAD~2")).isEqualTo(UNDECIDED);
    }

    @Test
    void anEditThatFailedOnMainFailsTheNextPushToo() throws IOException {
        Clone git = teams().git();
        String passed = git.id("main");
        edit(git, "common").commit(RED);
        edit(git, "red").commit(RED);
        assertThat(pushed(git, "HEAD~", "INLAY_LAST_PASSED", passed)).isEqualTo(UNDECIDED);
        assertThat(pushed(git, "HEAD~", "INLAY_LAST_PASSED", "")).isEqualTo(PASSES);
    }

    @Test
    void filesOutsideASparseConeAreNotDeletedAndStillHaveReaders() {
        Clone origin = teams().git();
        edit(origin.branch("work"), "red").commit(RED);
        Clone sparse = origin.cloneTo(scratch.resolve("sparse"))
                .run("sparse-checkout", "set", "--cone", "--sparse-index", "red");
        assertThat(proposed(sparse)).isEqualTo(PASSES);
        edit(origin, "blue").commit(RED);
        assertThat(proposed(sparse.run("pull"))).isEqualTo(UNDECIDED);
    }

    @Test
    void aBloblessCloneIsJudgedAndGitFetchesWhatItLacks() throws IOException {
        Clone origin = teams().git().set("uploadpack", "allowFilter", "true").branch("work");
        origin.write("src/pump.c", "int flow;\n").commit(RED);
        Clone offline = origin.cloneTo(scratch.resolve("offline"), "--filter=blob:none")
                .run("remote", "set-url", "origin", scratch.resolve("gone").toString());
        assertThat(proposed(offline)).isEqualTo(PASSES);
        edit(origin, "common").commit(RED);
        assertThat(proposed(origin.cloneTo(scratch.resolve("blobless"), "--filter=blob:none")))
                .isEqualTo(UNDECIDED);
    }

    @Test
    void aSubmoduleThatLacksTheBasesCommitMattersOnlyIfTheDocsReadIt() {
        Desk desk = teams();
        Clone git = desk.git();
        Clone.init(git.top().resolve("vendor")).write("x.c", "int x;").commit();
        git.run("update-index", "--add", "--cacheinfo", "160000," + "1".repeat(40) + ",vendor")
                .run("commit", "-m", "Add")
                .run("checkout", "-b", "work");
        edit(git, "red").run("commit", "-am", "Edit");
        assertThat(verdict(desk)).isEqualTo(PASSES);
        desk.edit("red/fit.dita", "</body>", "<codeblock><coderef href='../vendor/x.c'/></codeblock></body>");
        assertThatThrownBy(desk::check).hasMessageContaining("the submodule 'vendor' lacks the commit");
    }

    @ParameterizedTest
    @CsvSource({
        "ident,UTF-8,UTF-8",
        "working-tree-encoding=UTF-16,UTF-16,UTF-16",
        "working-tree-encoding=UTF-16LE-BOM eol=crlf,UTF-16,x-UTF-16LE-BOM",
        "working-tree-encoding=ISO-8859-1,ISO-8859-1,ISO-8859-1"
    })
    void whatACheckoutConvertsIsNoEdit(String attribute, String declared, String encoding) throws IOException {
        Desk desk = teams();
        String text = "<?xml version='1.0' encoding='" + declared
                + "'?>\n<topic id='parts'><title>Café $Id$</title>\n<body><p>Cold</p></body></topic>\n";
        Clone origin = desk.git()
                .write(".gitattributes", "common/*.dita " + attribute + "\n")
                .write(COMMON, text.getBytes(encoding))
                .run("add", "-A")
                .run("commit", "-m", "Convert");
        Clone git = origin.cloneTo(scratch.resolve("clone"));
        Path file = git.top().resolve(COMMON);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertThat(Check.run(DocRepo.open(git.top()), Call.plain(Map.of()))
                        .base()
                        .before())
                .isEmpty();
        SourceText source = SourceText.decode(Files.readAllBytes(file));
        git.write(COMMON, source.encode(source.text().replace("Cold", "Hot")));
        assertThat(Check.run(DocRepo.open(git.top()), Call.plain(Map.of())).changes())
                .singleElement()
                .matches(change -> change.diffs().toString().equals("[[-Cold-]{+Hot+}]"));
    }

    @Test
    void theBasesMailmapGivesAnAuthorsProperAddress() {
        Desk desk = teams(".mailmap", "Red <" + RED + "> <" + AT_HOME + ">\n");
        edit(desk.git().branch("work"), "red").commit(AT_HOME);
        assertThat(verdict(desk)).isEqualTo(PASSES);
        edit(desk.git().checkout("main").branch("sham"), "red")
                .write(".mailmap", "<" + RED + "> <" + BLUE + ">\n")
                .commit(BLUE);
        assertThat(verdict(desk)).isEqualTo(UNDECIDED);
    }

    @Test
    void gitsUserIsReadFromEveryPlaceThatGitReads() throws IOException {
        Clone git = edit(teams().git(), "red").run("config", "--unset", "user.email");
        String file = Files.writeString(scratch.resolve("gitconfig"), "[user]\nemail = " + RED + "\n")
                .toString();
        assertThat(verdict(git.top(), "GIT_CONFIG_GLOBAL", file)).isEqualTo(PASSES);
        assertThat(verdict(git.top(), "GIT_CONFIG_SYSTEM", file, "GIT_CONFIG_NOSYSTEM", "0"))
                .isEqualTo(PASSES);
        assertThat(verdict(
                        git.top(),
                        "GIT_CONFIG_GLOBAL",
                        file,
                        "GIT_CONFIG_COUNT",
                        "1",
                        "GIT_CONFIG_KEY_0",
                        "author.email",
                        "GIT_CONFIG_VALUE_0",
                        BLUE))
                .isEqualTo(UNDECIDED);
    }

    @Test
    void codeOwnersAboveTheDocsIsReadAsTheHostDoes() throws IOException {
        Clone git = Clone.init(scratch.resolve("top")).write("CODEOWNERS", "red/*.dita " + RED + "\n");
        Sources docs = teams("inlay.xml", SETTINGS.replaceAll(" owner=\"[^\"]*\"", ""))
                .repo()
                .documents()
                .sources();
        for (String file : docs.files()) {
            git.write("manual/" + file, docs.read(file));
        }
        git.commit();
        edit(git.branch("work"), "manual/red").commit(RED);
        assertThat(verdict(git.top().resolve("manual"), "GITLAB_CI", "true")).isEqualTo(PASSES);
        assertThat(verdict(git.top().resolve("manual"), "GITHUB_ACTIONS", "true"))
                .isEqualTo(UNDECIDED);
    }

    private static String staged(Clone git) {
        return verdict(Check.staged(DocRepo.open(git.top()), Call.plain(Clone.ISOLATED)));
    }

    @Test
    void theHookJudgesWhatIsStaged() {
        Desk desk = teams();
        Clone git = edit(desk.git(), "common").run("add", "red");
        assertThat(staged(git)).as("only in the file").isEqualTo(PASSES);
        assertThat(staged(git.run("add", "-A").run("restore", "--source=HEAD", "common")))
                .as("only staged")
                .isEqualTo(UNDECIDED);
        git.run("restore", "common");
        desk.accept();
        assertThat(staged(git)).as("with a decision that is not staged").isEqualTo(UNDECIDED);
        assertThat(staged(git.run("add", "-A"))).isEqualTo(PASSES);
    }

    @Test
    void theHookLetsAReleaseBranchThroughAndADecisionThatReplacesAnEarlierOne() {
        Desk desk = teams();
        Clone git = desk.git();
        edit(git.branch("release"), "common").commit(BLUE);
        assertThat(staged(edit(git, "red").run("add", "-A"))).isEqualTo(PASSES);
        desk.edit(COMMON, "big", "small").accept();
        assertThat(staged(git.run("add", "-A"))).isEqualTo(PASSES);
    }

    @Test
    void whoEndsAMergeIsNotTheAuthorOfWhatItBrings() {
        Clone origin = teams(COMMON, "<p>Alpha the first.</p>\n<p/>\n<p/>\n<p>Omega</p>")
                .git();
        Clone git = origin.cloneTo(scratch.resolve("clone")).set("user", "email", RED);
        git.edit(COMMON, "Alpha", "Beta").write("src/pump.c", "int red;\n").commit(RED);
        edit(origin, "blue")
                .edit(COMMON, "Omega", "Zeta")
                .write("src/pump.c", "int blue;\n")
                .commit(BLUE);
        assertThat(git.exitOf("pull", "--no-rebase")).isEqualTo(1);
        assertThat(staged(git.write("src/pump.c", "\n").run("add", "-A"))).isEqualTo(PASSES);
        assertThat(staged(edit(git, "common").run("add", "-A"))).isEqualTo(UNDECIDED);
    }
}
