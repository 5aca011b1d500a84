package dev.inlay.testing;

import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A random doc set that mixes conref, keys, scopes, branches, copy-to, chunks, pushes and filters. Each unit holds a word of its own. */
public final class GeneratedDocs {
    private static final int TOPICS = 6;
    private static final int PARTS = 6;
    private static final int KEYS = 3;

    private final Random random;
    private final Map<String, Unit> words = new LinkedHashMap<>();
    private final List<String> keyWords = new ArrayList<>();
    private final Docs docs;
    private int names;

    public GeneratedDocs(long seed) {
        random = new Random(seed);
        Docs made = Docs.of(
                "a.ditaval",
                Docs.excluding("platform", "a"),
                "b.ditaval",
                Docs.excluding("platform", "b"),
                "filter.ditaval",
                Docs.excluding("audience", "x"));
        StringBuilder parts = new StringBuilder();
        for (int i = 0; i < PARTS; i++) {
            parts.append("<div id='d")
                    .append(i)
                    .append("'")
                    .append(condition())
                    .append(">")
                    .append(blocks("lib/lib.dita", "lib", "d" + i, i + 1))
                    .append("</div>");
        }
        made = made.with("lib/lib.dita", Docs.topic("lib", "Lib", parts.toString()));
        for (int i = 0; i < TOPICS; i++) {
            String file = "t/t" + i + ".dita";
            String nested = random.nextInt(3) > 0 ? "" : Docs.topic("n" + i, "N", blocks(file, "n" + i, "", 0));
            made = made.with(
                    file,
                    "<topic id='t" + i + "'><title>T</title><body><p id='top'/>" + blocks(file, "t" + i, "", 0)
                            + "</body>" + nested + "</topic>");
        }
        String push = random.nextBoolean() ? "" : "<keydef keys='push' href='t/push.dita'" + condition() + "/>";
        docs = made.with(
                "t/push.dita",
                Docs.topic(
                        "push",
                        "P",
                        "<p conaction='mark' conref='t0.dita#t0/top'/><p id='q' conaction='pushafter'>"
                                + word("t/push.dita", "push/q") + "</p>"),
                "sub.ditamap",
                Docs.map(branches(1)),
                "root.ditamap",
                Docs.map("<keydef keys='lib' href='lib/lib.dita'/><keydef keys='t1' href='t/t1.dita'/>" + push
                        + "<topicgroup keyscope='one'>" + keys() + branches(2)
                        + "<mapref href='sub.ditamap'/></topicgroup>"
                        + "<topicgroup keyscope='two'>" + keys() + branches(2) + "</topicgroup>"
                        + (random.nextBoolean() ? keys() : "")));
    }

    public Docs docs() {
        return docs;
    }

    /** The smallest unit around each word. */
    public Map<String, Unit> words() {
        return words;
    }

    /** The words that key definitions hold. */
    public List<String> keyWords() {
        return keyWords;
    }

    private String word(String file, String fragment) {
        String word = "w" + names++ + "w";
        words.put(word, new Unit(file, fragment));
        return word;
    }

    private String condition() {
        return List.of("", "", "", "", " platform='a'", " platform='b'", " audience='x'")
                .get(random.nextInt(7));
    }

    /** @param firstPart the first part of the library that may be reused here without a cycle */
    private String blocks(String file, String topic, String holder, int firstPart) {
        StringBuilder out =
                new StringBuilder("<p>" + word(file, holder.isEmpty() ? topic : topic + "/" + holder) + "</p>");
        for (int n = 1 + random.nextInt(3); n > 0; n--) {
            int part = firstPart + random.nextInt(PARTS + 1 - firstPart);
            String id = "e" + names++;
            out.append(
                    switch (part >= PARTS ? 3 + random.nextInt(3) : random.nextInt(6)) {
                        case 0 -> "<div conref='../lib/lib.dita#lib/d" + part + "'" + condition() + "/>";
                        case 1 -> "<div conkeyref='lib/d" + part + "'/>";
                        case 2 ->
                            "<div conkeyref='lib/d" + part + "' conrefend='x.dita#x/d" + Math.min(PARTS - 1, part + 1)
                                    + "'/>";
                        case 3 -> "<p><ph keyref='k" + random.nextInt(KEYS) + "'>" + "</ph></p>";
                        case 4 ->
                            "<p><xref "
                                    + (random.nextBoolean()
                                            ? "keyref='t1'"
                                            : "href='../t/t" + random.nextInt(TOPICS) + ".dita'")
                                    + ">see</xref></p>";
                        default -> "<p id='" + id + "'" + condition() + ">" + word(file, topic + "/" + id) + "</p>";
                    });
        }
        return out.toString();
    }

    private String keys() {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < KEYS; i++) {
            keyWords.add("w" + names++ + "w");
            out.append(Docs.key("k" + i, keyWords.get(keyWords.size() - 1)));
        }
        return out.toString();
    }

    private String branches(int depth) {
        StringBuilder out = new StringBuilder();
        for (int n = depth == 0 ? 0 : 1 + random.nextInt(2); n > 0; n--) {
            String feature = List.of(
                            "",
                            "",
                            "",
                            " copy-to='t/c" + names++ + ".dita'",
                            " chunk='to-content'",
                            " chunk='by-topic'",
                            " keyscope='s" + names++ + "'")
                    .get(random.nextInt(7));
            out.append("<topicref ")
                    .append(random.nextInt(5) == 0 ? "keyref='t1'" : "href='t/t" + random.nextInt(TOPICS) + ".dita'")
                    .append(feature)
                    .append(condition())
                    .append(">")
                    .append(
                            random.nextInt(4) == 0
                                    ? "<ditavalref href='a.ditaval'/><ditavalref href='b.ditaval'/>"
                                    : "")
                    .append(branches(depth - 1))
                    .append("</topicref>");
        }
        return out.toString();
    }
}
