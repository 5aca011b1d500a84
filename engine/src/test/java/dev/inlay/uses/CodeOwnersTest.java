package dev.inlay.uses;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.testing.Docs;
import dev.inlay.testing.Fuzz;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeOwnersTest {
    private static String owners(String rules, String file) {
        return String.join(" ", CodeOwners.parse(rules.replace(';', '\n'), "").owners(file));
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
        assertThat(CodeOwners.parse("/docs/a.dita @a\r\n/a.dita @b\r\n", "docs/")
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
                .filter(text -> !CodeOwners.parse(text, "")
                        .owners("a/".repeat(30) + "a.dita")
                        .isEmpty())
                .count();
        assertThat(owned).isBetween(10L, 4_000L);
    }

    @Test
    void aCommentInAnotherEncodingCostsNoRule() {
        Docs docs = new Docs(Map.of("CODEOWNERS", "# équipe\n* @a".getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(CodeOwners.find(docs, "").orElseThrow().owners("a.dita")).containsExactly("@a");
    }
}
