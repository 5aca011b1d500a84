package dev.inlay.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.testing.Fuzz;
import dev.inlay.testing.Guides;
import dev.inlay.uses.Reuse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueriesTest {
    private static final Queries QUERIES = new Queries(Reuse.of(Guides.docs().repo()), "penguins");

    private static String first(String select, String sort) {
        return QUERIES.run(select, sort).rows().stream().map(row -> row.get(0)).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "unit[@type='topic'][@idle='true']; old.dita#old",
                "unit[@type=('key','image')][@verdict='unused']; key:spare old.png",
                "unit[@verdict='yours']; shared.dita#s/yum",
                "unit[@type='topic'][use/@context='linux' and not(use/@owner='suns')]; rpm.dita#rpm",
                "unit[use/@kind='key']; key:product",
                "unit[@count > 2]; shared.dita#s/root",
                "unit[@type='element'][contains(text, 'settings') or matches(@title, '^Nobody')]; shared.dita#s/steps shared.dita#s/backup shared.dita#s/idle",
                "unit[attributes/@audience='novice']; help.dita#help/ask",
                "unit[@type='topic'][id(@uses)[@title='Become root.']]; install.dita#install upgrade.dita#upgrade",
                "unit[id(@used-by)[id(@linked-from)/@title='Installing']]; shared.dita#s/root",
                "context[@owner='suns']; solaris",
                "count(unit[@type='topic']); 6"
            })
    void answers(String select, String found) {
        assertThat(first(select, "")).isEqualTo(found);
    }

    @Test
    void sortsNumbersAsNumbersAndDescendsAfterAMinus() {
        assertThat(first("(9, 10, 2)", "-.")).isEqualTo("10 9 2");
        assertThat(first("unit[@type='topic'][use]", "@title"))
                .isEqualTo("help.dita#help install.dita#install rpm.dita#rpm upgrade.dita#upgrade");
    }

    @Test
    void textStaysTextInEveryFormat() {
        Table table = QUERIES.run("'=1+1', 'a,\"b\"'", "");
        assertThat(table.as("csv")).isEqualTo("value\r\n'=1+1\r\n\"a,\"\"b\"\"\"\r\n");
        assertThat(table.as("json")).isEqualTo("[{\"value\":\"=1+1\"},{\"value\":\"a,\\\"b\\\"\"}]\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "unit[@verdcit='unused']; Did you mean 'verdict'",
                "units[@count > 1]; Did you mean 'unit'",
                "unit[uses/@kind]; Did you mean 'use'",
                "unit[; is no XPath",
                "1 div 0; the query fails"
            })
    void aMistakeIsNamedAndNotAnsweredWithNothing(String select, String said) {
        assertThatThrownBy(() -> QUERIES.run(select, ""))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(said);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unparsed-text('URL')",
                "fn:unparsed-text (: gap :) ('URL')",
                "'URL' => unparsed-text-lines()",
                "doc#1('URL')",
                "Q{http://www.w3.org/2005/xpath-functions}doc(::)('URL')",
                "environment-variable(::)('PATH')",
                "function-lookup(::)(xs:QName('fn:doc'), 1)('URL')",
                "parse-xml(::)('<a/>')",
                "transform(::)(map{})"
            })
    void aQueryReadsNothingButTheReuseData(String select, @TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.xml"), "<a>secret</a>");
        assertThatThrownBy(
                        () -> QUERIES.run(select.replace("URL", secret.toUri().toString()), ""))
                .hasMessageContaining("may not call");
    }

    @Test
    void theNameOfAFunctionIsHarmlessInAString() {
        assertThat(first("count(unit[contains(text, 'doc(')])", "")).isEqualTo("0");
    }

    @Test
    void anyTextGivesAnAnswerOrARefusal() {
        int answered = 0;
        for (String select : Fuzz.texts(
                5,
                1_500,
                6,
                "unit",
                "/",
                "//",
                "[",
                "]",
                "@count",
                "@*",
                "*",
                "(",
                ")",
                "1",
                "'",
                ",",
                "..",
                ".",
                "id(@uses)",
                " or ",
                "map{}",
                "?",
                "$x",
                "text",
                "use",
                "!",
                "count#1",
                "attributes")) {
            try {
                QUERIES.run(select, select.length() % 5 == 0 ? select : "").as("json");
                answered++;
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        }
        assertThat(answered).isBetween(50, 1_400);
    }

    @Test
    void theManualsExamplesFindSomethingInTheExample() throws IOException {
        Queries example = new Queries(Reuse.of(DocRepo.open(Path.of("../example-docs"))), null);
        List<String> selects = Pattern.compile("\\| `(unit.*)` \\|")
                .matcher(Files.readString(Path.of("../docs/reuse.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        assertThat(selects)
                .isNotEmpty()
                .allSatisfy(select ->
                        assertThat(example.run(select, "").rows()).as(select).isNotEmpty());
    }
}
