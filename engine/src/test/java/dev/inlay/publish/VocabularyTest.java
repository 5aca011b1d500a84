package dev.inlay.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Message;
import dev.inlay.publish.pdf.Printed;
import dev.inlay.publish.xslt.Stylesheet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every element that a topic can hold, alone and in odd company, as filtering and specialisation can leave it. */
class VocabularyTest {
    /** Metadata and parts that mean something only in their parents, by base type. */
    private static final Set<String> UNSHOWN = Set.of(
            "prolog titlealts titlealt data data-about index-base indexterm indextermref longdescref longquoteref param resourceid no-topic-nesting draft-comment required-cleanup foreign unknown"
                    .split(" "));
    /** Those that hold only elements, with the children that carry their text. */
    private static final Map<String, String> HOLDS = Map.of(
            "ul",
            "li",
            "ol",
            "li",
            "sl",
            "sli",
            "dl",
            "dlentry dd",
            "table",
            "tgroup tbody row entry",
            "simpletable",
            "strow stentry",
            "note",
            "p",
            "fig",
            "p",
            "menucascade",
            "uicontrol");

    @TempDir
    Path repo;

    @TempDir
    Path site;

    /** Each element's name and base type, but for topics and for references, which the resolver replaces. */
    private static Map<String, String> elements() {
        Map<String, String> elements = new TreeMap<>();
        new String(Stylesheet.resource("/dev/inlay/source/vocabulary.tsv"), UTF_8)
                .lines()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[1].contains("topic")
                        && row[3].startsWith(" topic/", 1)
                        && !row[3].matches(
                                ".* (topic/topic|topic/include|pr-d/coderef|svg-d/svgref|mathml-d/mathmlref)\\b.*"))
                .forEach(row -> elements.put(row[0], row[3].split("[ /]", -1)[2]));
        return elements;
    }

    private static String nest(List<String> names, String text) {
        return names.isEmpty() || names.get(0).isEmpty()
                ? text
                : "<" + names.get(0) + ">" + nest(names.subList(1, names.size()), text) + "</" + names.get(0) + ">";
    }

    @Test
    void everyElementShowsItsTextUnlessItIsMetadata() throws IOException {
        Map<String, String> elements = elements();
        StringBuilder body = new StringBuilder();
        elements.forEach((name, base) -> body.append(nest(
                List.of(("div " + name + " " + HOLDS.getOrDefault(name, HOLDS.getOrDefault(base, ""))).split(" ", -1)),
                "(" + name + ")")));
        Built built = Built.of(Built.topic(repo, "", body.toString()), site, Format.HTML, Format.PDF);
        assertThat(built.messages()).map(Message::format).isEmpty();
        String html = built.text("c/t.html");
        String pdf = Printed.of(site.resolve("c/m.pdf")).pages().stream()
                .takeWhile(page -> !page.startsWith("Index"))
                .collect(Collectors.joining());
        Set<String> shown = elements.keySet().stream()
                .filter(name -> !UNSHOWN.contains(elements.get(name)))
                .collect(Collectors.toSet());
        assertThat(shown).hasSizeGreaterThan(300);
        assertThat(elements.keySet())
                .filteredOn(name -> html.contains("(" + name + ")") != shown.contains(name))
                .as("HTML")
                .isEmpty();
        assertThat(elements.keySet())
                .filteredOn(name -> pdf.contains("(" + name + ")") != shown.contains(name))
                .as("PDF")
                .isEmpty();
    }
}
