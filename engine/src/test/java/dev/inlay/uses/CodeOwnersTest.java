package dev.inlay.uses;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.git.Clone;
import dev.inlay.git.CodeHost;
import dev.inlay.source.FolderSources;
import dev.inlay.testing.Docs;
import dev.inlay.testing.Fuzz;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeOwnersTest {
    private static String owners(String rules, String file) {
        return String.join(
                " ",
                CodeOwners.parse(rules.replace(';', '\n'), "", CodeHost.UNKNOWN).owners(file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            emptyValue = "",
            value = {
                "* @all;*.dita @a b@example.org # c@example.org | x/y.dita | @a b@example.org",
                "*.dita @a;* @all | y.dita | @all",
                "/docs/ @a | docs/x/y.dita | @a",
                "/docs/ @a | more/docs/y.dita | ''",
                "docs/ @a | more/docs/y.dita | @a",
                "/docs @a | docs/x/y.dita | @a",
                "docs/* @a | docs/y.dita | @a",
                "docs/* @a | docs/x/y.dita | ''",
                "**/logs @a | x/logs/y.dita | @a",
                "/docs/ @a;/docs/free | docs/free/y.dita | ''",
                "my\\ file.dita @a | my file.dita | @a",
                "*.DITA @a | y.dita | ''",
                "[Docs] @a;*.dita;^[Legal][2] @b;*.dita;*.png @c | y.dita | @a @b",
                "[Docs];* @a;[docs];*.dita @b | y.dita | @b",
                "* @a;!y.dita | y.dita | ''"
            })
    void readsTheFileAsGitHubAndGitLabDo(String rules, String file, String expected) {
        assertThat(owners(rules, file)).isEqualTo(expected);
    }

    @Test
    void aDocRepoInASubfolderIsMatchedFromTheTop() {
        assertThat(CodeOwners.parse("/docs/a.dita @a\r\n/a.dita @b\r\n", "docs/", CodeHost.GITHUB)
                        .owners("a.dita"))
                .containsExactly("@a");
    }

    @Test
    void anyTextIsRead() {
        long owned = Fuzz.texts(
                        2,
                        5_000,
                        12,
                        "*",
                        "**",
                        "/",
                        "a",
                        ".dita",
                        " @x",
                        " ",
                        "\n",
                        "[",
                        "]",
                        "^",
                        "!",
                        "\\",
                        "#",
                        "?",
                        "[a-",
                        "[:alpha:]",
                        "\0",
                        "(")
                .stream()
                .filter(text -> !CodeOwners.parse(
                                text, "", List.of(CodeHost.values()).get(text.length() % 3))
                        .owners("a/".repeat(30) + "a.dita")
                        .isEmpty())
                .count();
        assertThat(owned).isBetween(10L, 4_000L);
    }

    @Test
    void aCommentInAnotherEncodingCostsNoRule() {
        Docs docs = new Docs(Map.of("CODEOWNERS", "# équipe\n* @a".getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(CodeOwners.find(docs, "", CodeHost.UNKNOWN).orElseThrow().owners("a.dita"))
                .containsExactly("@a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    red/*.dita @a | docs/red/y.dita | '' | @a
    red/x/ @a | docs/red/x/z/y.dita | '' | @a
    /red/x/ @a | red/x/z/y.dita | @a | @a
    /docs @a | docs/y.dita | @a | ''
    * @a | docs/x/y.dita | @a | @a
    * @a;!y.dita | y.dita | @a | ''
    * @a;[Docs] @b;*.dita | y.dita | '' | @a @b
    [xy].dita @a | y.dita | '' | @a
    * @a # ask @b | y.dita | @a | @a @b
    """)
    void whereTheHostsDifferTheOneInUseHolds(String rules, String file, String onGitHub, String onGitLab) {
        assertThat(Stream.of(CodeHost.GITHUB, CodeHost.GITLAB)
                        .map(host -> String.join(
                                " ",
                                CodeOwners.parse(rules.replace(';', '\n'), "", host)
                                        .owners(file))))
                .containsExactly(onGitHub, onGitLab);
    }

    @Test
    void theHostIsToldByCiThenByOriginThenByItsFiles(@TempDir Path folder) {
        Clone git = Clone.init(folder).write(".github/CODEOWNERS", "* @hub");
        assertThat(CodeHost.of(folder, Map.of())).isEqualTo(CodeHost.GITHUB);
        git.write(".gitlab/CODEOWNERS", "* @lab")
                .write(
                        ".git/config",
                        git.read(".git/config") + "[remote \"origin\"]\n\turl = git@gitlab.example.org:a/github.git\n");
        assertThat(CodeOwners.read(new FolderSources(folder), folder).owners("a.dita"))
                .containsExactly("@lab");
        assertThat(CodeHost.of(folder, Map.of("GITHUB_ACTIONS", "true"))).isEqualTo(CodeHost.GITHUB);
    }
}
