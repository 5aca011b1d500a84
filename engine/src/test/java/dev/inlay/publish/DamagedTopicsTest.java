package dev.inlay.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.publish.pdf.Printed;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.XmlBytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Valid topics of each type, damaged at random as writers damage them. Every word that no filter excludes is in both outputs,
 * and no other. {@code -Dinlay.seeds=N} tries more.
 */
class DamagedTopicsTest {
    private static final int TOPICS = 36;
    private static final int SLIPS = 4;

    /** Elements in brackets. An underscore is a word, and a name with a star is excluded by the filter. */
    private static final List<String> VALID = List.of("""
            task(title(_ keyword(_)) shortdesc(_) prolog() taskbody(prereq(_) context(p(_) p*(_)) steps(stepsection(_)
            step(note(_) cmd(_ uicontrol(_)) choices(choice(_) choice*(_)) substeps(substep(cmd(_) info(_))) stepresult(_))
            step(cmd(menucascade(uicontrol(_) uicontrol(_))) choicetable(chhead(choptionhd(_) chdeschd(_))
            chrow(choption(_) chdesc(_))))) result(_) example(title(_) codeblock(_ b(_)))))""", """
            concept(title(_) abstract(shortdesc(_) p(_)) conbody(p(_ fn(_) q(_)) ul(li(_ ol(li(_))) li*(_)) sl(sli(_))
            dl(dlhead(dthd(_) ddhd(_)) dlentry(dt(_) dd(_))) fig(title(_) desc(_) figgroup(title(_) p(_))) lq(_) lines(_)
            section(title(_) sectiondiv(_))) related-links(linklist(title(_) desc(_) linkinfo(_))) concept(title(_)))""", """
            reference(title(_) refbody(refsyn(syntaxdiagram(title(_) groupseq(kwd(_) groupchoice(var(_) var(_)))))
            table(title(_) desc(_) tgroup(colspec() thead(row(entry(_) entry(_))) tbody(row(entry(p(_)) entry(_)) row*(entry(_)))))
            properties(prophead(proptypehd(_) propdeschd(_)) property(proptype(_) propdesc(_)))
            simpletable(sthead(stentry(_)) strow(stentry(_))) section(parml(plentry(pt(_) pd(_))))))""", """
            troubleshooting(title(_) troublebody(condition(title(_) p(_)) troubleSolution(cause(p(_)) remedy(
            steps(step(hazardstatement(messagepanel(typeofhazard(_) consequence(_) howtoavoid(_))) cmd(_)))))))""", """
            glossentry(glossterm(_) glossdef(_) glossBody(glossSurfaceForm(_) glossUsage(_) glossAlt(glossAcronym(_))))""", """
            dita(topic(title(_) body(p(_) equation-block(_ equation-number(_)))) topic(title(_) body(bodydiv(_ div(_)))))""");

    /** What DITA does not show, so that text typed into it is no slip of the publisher. */
    private static final Set<String> METADATA = Set.of("prolog");

    @TempDir
    Path repo;

    @TempDir
    Path site;

    private int count;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("inlay.seeds", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyWordThatNoFilterExcludesIsPublished(int seed) throws IOException {
        Random random = new Random(seed);
        Map<String, Tag> topics = new LinkedHashMap<>();
        StringBuilder map = new StringBuilder("<map><title>Guide</title><topichead navtitle='All'>");
        for (int i = 0; i < TOPICS; i++) {
            Tag topic = parse(VALID.get(i % VALID.size()));
            for (int slip = 0; slip < SLIPS; slip++) {
                damage(topic, random);
            }
            // A footnote with an id shows only where a link calls it (DITA 1.3, fn).
            topic.walk(tag -> tag.unset(tag.is("fn") ? "id" : ""));
            topics.put("t" + i, topic);
            Built.write(repo, "t" + i + ".dita", new String(XmlBytes.of(topic), StandardCharsets.UTF_8));
            map.append("<topicref href='t").append(i).append(".dita'/>");
        }
        Built.write(
                repo,
                "inlay.xml",
                "<inlay><context name='c' map='m.ditamap' filter='f.ditaval'/><publish page-size='20in 30in'/></inlay>",
                "m.ditamap",
                map + "</topichead><topichead navtitle='End'/></map>",
                "f.ditaval",
                "<val><prop att='platform' val='other' action='exclude'/></val>");
        Built built = Built.of(repo, site, Format.HTML, Format.PDF);
        assertThat(built.messages())
                .filteredOn(message -> message.severity() == Severity.ERROR)
                .map(Message::format)
                .isEmpty();

        String pdf = Printed.of(site.resolve("c/m.pdf")).text().replaceAll("\\W", "");
        List<String> wrong = new ArrayList<>();
        topics.forEach((name, topic) -> {
            if (built.files("c/" + name + ".html").isEmpty()) {
                assertThat(built.publications().get(0).messages())
                        .as(name)
                        .anyMatch(message -> message.severity() == Severity.ERROR
                                && message.format().contains(name + ".dita"));
                return;
            }
            String html = built.text("c/" + name + ".html").replaceAll("(?s).*<main|<nav class=\"turn.*|<[^>]*>", "");
            check(topic, "", true, Map.of("HTML", html, "PDF", pdf), wrong);
        });
        assertThat(wrong).isEmpty();
    }

    private static void check(
            Tag tag, String above, boolean outerShown, Map<String, String> outputs, List<String> wrong) {
        String path = above + "/" + tag.name();
        boolean shown = outerShown && !tag.has("platform");
        for (Object child : tag.children()) {
            if (child instanceof Tag inner) {
                check(inner, path, shown, outputs, wrong);
            } else {
                outputs.forEach((medium, text) -> {
                    if (text.contains(child.toString().strip()) != shown) {
                        wrong.add((shown ? "lost in " : "leaked in ") + medium + ": " + path);
                    }
                });
            }
        }
    }

    private String word() {
        return " w" + count++ + "x ";
    }

    private Tag parse(String outline) {
        Deque<Tag> open = new ArrayDeque<>(List.of(new Tag("file")));
        for (String token :
                outline.replace("(", "( ").replace(")", " ) ").strip().split("\\s+", -1)) {
            switch (token) {
                case "_" -> open.element().add(word());
                case ")" -> open.pop();
                default -> {
                    Tag tag = open.element().child(token.replaceAll("[*(]", ""));
                    open.push(tag.set("id", "i" + count++).set("platform", token.contains("*") ? "other" : ""));
                }
            }
        }
        return open.element().tags().get(0);
    }

    private void damage(Tag topic, Random random) {
        List<Tag> all = new ArrayList<>();
        topic.walk(all::add);
        all.removeIf(tag -> METADATA.contains(tag.name()));
        List<Tag> parents = all.stream()
                .filter(tag -> tag.tags().stream().anyMatch(all::contains))
                .toList();
        Tag parent = any(parents, random);
        Tag victim = any(parent.tags().stream().filter(all::contains).toList(), random);
        int at = parent.children().indexOf(victim);
        switch (random.nextInt(6)) {
            case 0 -> parent.children().set(at, renamed(victim, victim.name().substring(1) + "e"));
            case 1 -> parent.children().set(at, renamed(victim, any(all, random).name()));
            case 2 -> parent.children().set(at, new Tag(any(all, random).name()).add(victim));
            case 3 -> {
                parent.children().remove(at);
                parent.children().addAll(at, victim.children());
            }
            case 4 -> {
                parent.children().remove(at);
                victim.walk(all::remove);
                insert(victim, any(all, random), random);
            }
            default -> insert(word(), any(all, random), random);
        }
    }

    private static Tag renamed(Tag tag, String name) {
        Tag other = new Tag(name);
        other.attributes().addAll(tag.attributes());
        other.children().addAll(tag.children());
        return other;
    }

    private static void insert(Object node, Tag parent, Random random) {
        parent.children().add(random.nextInt(parent.children().size() + 1), node);
    }

    private static Tag any(List<Tag> tags, Random random) {
        return tags.get(random.nextInt(tags.size()));
    }
}
