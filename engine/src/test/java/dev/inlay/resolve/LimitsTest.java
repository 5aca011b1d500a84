package dev.inlay.resolve;

import static dev.inlay.resolve.Resolved.one;
import static dev.inlay.resolve.Resolved.said;
import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.testing.Docs;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static String repeated(int times, java.util.function.IntFunction<String> each) {
        return IntStream.range(0, times).mapToObj(each).collect(Collectors.joining());
    }

    static Stream<Docs> runaways() {
        String entities = repeated(12, i -> "<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(10) + "'>");
        Docs maps = Docs.of("root.ditamap", map("<mapref href='0.ditamap'/>"), "30.ditamap", map(""));
        for (int i = 0; i < 30; i++) {
            maps = maps.with(i + ".ditamap", map(("<mapref href='" + (i + 1) + ".ditamap'/>").repeat(2)));
        }
        return Stream.of(
                one(
                        "",
                        repeated(
                                        40,
                                        i -> "<div id='d" + i + "'>" + ("<div conref='#a/d" + (i + 1) + "'/>").repeat(2)
                                                + "</div>")
                                + "<div id='d40'/>"),
                one("", repeated(500, i -> "<p id='p" + i + "' conref='#a/p" + (i + 1) + "'/>") + "<p id='p500'/>"),
                one("", "<p id='big'>" + "x".repeat(1_000_000) + "</p>" + "<p conref='#a/big'/>".repeat(500)),
                one("", "<div>".repeat(5_000) + "</div>".repeat(5_000)),
                one("", "<b/>".repeat(600_000)),
                one("", "x".repeat(1_000_000))
                        .with(
                                "root.ditamap",
                                map(repeated(80, i -> "<topicref href='a.dita' copy-to='c" + i + ".dita'/>"))),
                one("", "x".repeat(17 << 20)),
                one("", "")
                        .with(
                                "a.dita",
                                "<!DOCTYPE topic [<!ENTITY e0 'x'>" + entities + "]>" + topic("a", "&e12;", "")),
                one("", "")
                        .with(
                                "a.dita",
                                "<!DOCTYPE topic [<!ENTITY e '" + "x".repeat(100_000) + "'>]>"
                                        + topic("a", "&e;".repeat(1_000), "")),
                Docs.of("root.ditamap", map("<topicref href='a.md'/>"), "a.md", "x".repeat(17 << 20)),
                Docs.of(
                        "root.ditamap",
                        map(("<topicgroup>" + "<ditavalref href='a.ditaval'/>".repeat(2)).repeat(14)
                                + "</topicgroup>".repeat(14)),
                        "a.ditaval",
                        "<val/>"),
                maps);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("runaways")
    void contentPastALimitIsRefused(Docs docs) {
        assertThat(said(docs)).anyMatch(message -> message.contains("[limit-exceeded]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p conref='../secret.dita#s/p'/>",
                "<codeblock><coderef href='/secret.txt'/></codeblock>",
                "<codeblock><coderef href='file:///secret.txt'/></codeblock>",
                "<image href='..\\secret.png'/>",
                "<image href='%2E%2E/secret.png'/>",
                "<svg-container><svgref href='https://example.org/s.svg'/></svg-container>"
            })
    void nothingOutsideTheRepoIsReached(String body) {
        assertThat(said(one("", body))).singleElement().asString().contains("[outside-repo]");
        assertThat(one("", body).resolve().assets()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"> ", "*a "})
    void markdownNestedPastItsParsersDepthStaysText(String opener) {
        Docs docs = Docs.of(
                "root.ditamap",
                map("<topicref href='a.md'/>"),
                "a.md",
                opener.repeat(20_000) + "kept" + " a*".repeat(20_000));
        assertThat(docs.resolve().pages().get(0).root().text())
                .contains(opener + opener)
                .contains("kept");
    }
}
