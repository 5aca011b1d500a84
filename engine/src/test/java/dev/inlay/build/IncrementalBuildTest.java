package dev.inlay.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.Folder;
import dev.inlay.git.Clone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any series of changes, built one by one into the same folder, gives the bytes and the messages of a clean build. */
class IncrementalBuildTest {
    private static final int STEPS = 20;
    private static final Pattern WORD = Pattern.compile("w\\d{6}");
    private static final List<String> CONTEXTS = List.of("a", "b", "c");

    @TempDir
    Path scratch;

    private final List<String> topics = new ArrayList<>(List.of("t0.dita", "t1.dita", "sub/t2.dita", "sub/t3.dita"));
    private Random random;
    private Folder docs;
    private Path site;
    private Clone git;
    private String branch = "other";
    private String version = "1";

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Integer.getInteger("inlay.seeds", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void equalsACleanBuild(long seed) throws IOException {
        random = new Random(seed);
        docs = new Folder(scratch.resolve("docs"));
        site = scratch.resolve("site");
        topics.forEach(this::editTopic);
        CONTEXTS.forEach(this::editFilter);
        Stream.<Runnable>of(this::editMap, this::editLibrary, this::editFiles, this::editSettings)
                .forEach(Runnable::run);
        new Folder(site).with("CNAME", "docs.example.org").with("a/mine.html", "mine");
        Sites sites = new Sites();
        git = Clone.init(docs.root());
        git.commit();
        git.branch("other");
        sites.buildCached(docs.open(), site, version);

        for (int step = 0; step < STEPS; step++) {
            for (int changes = random.nextInt(3); changes > 0; changes--) {
                change();
            }
            if (random.nextBoolean()) {
                Sites.awaitSettled(docs.root());
            }
            Outcome again = sites.buildCached(docs.open(), site, version);
            Path clean = new Folder(scratch.resolve("clean" + step))
                    .with("CNAME", "docs.example.org")
                    .with("a/mine.html", "mine")
                    .root();
            Outcome fresh = sites.build(docs.open(), clean);

            assertThat(Sites.contents(site))
                    .as("step %d", step)
                    .containsExactlyInAnyOrderEntriesOf(Sites.contents(clean));
            assertThat(again.messages()).as("step %d", step).isEqualTo(fresh.messages());
        }
    }

    private void change() throws IOException {
        String topic = any(topics);
        switch (random.nextInt(20)) {
            case 0 -> editLibrary();
            case 1 -> editMap();
            case 2 -> editFilter(any(CONTEXTS));
            case 3 -> editSettings();
            case 4 -> editFiles();
            case 5 -> Files.deleteIfExists(docs.root().resolve(topic));
            case 6 -> {
                Files.deleteIfExists(docs.root().resolve(topic));
                topics.set(topics.indexOf(topic), any(List.of("", "sub/", "new folder/")) + word() + ".dita");
                topics.forEach(this::editTopic);
                editMap();
            }
            case 7 -> damage();
            case 8 -> docs.with(topic, "<topic id='t'><title>Broken");
            case 9 -> version += "1";
            case 10 -> damageCache();
            case 11 -> git.commit();
            case 12 -> {
                git.commit();
                branch = branch.equals("main") ? "other" : "main";
                git.checkout(branch);
            }
            case 13, 14, 15, 16, 17 -> retypeOneWord(any(List.of(topic, topic, topic, "lib.dita", "root.ditamap")));
            default -> editTopic(topic);
        }
    }

    /** At the same size, and with the same time of modification. */
    private void retypeOneWord(String path) throws IOException {
        Path file = docs.root().resolve(path);
        List<String> words = Files.exists(file)
                ? WORD.matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .toList()
                : List.of();
        if (!words.isEmpty()) {
            FileTime modified = Files.getLastModifiedTime(file);
            Files.writeString(file, Files.readString(file).replace(any(words), word()));
            Files.setLastModifiedTime(file, modified);
        }
    }

    private void damageCache() throws IOException {
        Path cache = docs.root().resolve("target");
        Path file = cache.resolve(any(Sites.contents(cache).keySet().stream()
                .filter(name -> !name.endsWith(".gitignore"))
                .toList()));
        byte[] bytes = Files.readAllBytes(file);
        bytes[random.nextInt(bytes.length)] ^= 1;
        Files.write(file, bytes);
    }

    /** Cuts a built file short, deletes it, or adds rubbish to a folder's record. */
    private void damage() throws IOException {
        Path file = site.resolve(any(Sites.contents(site).keySet().stream()
                .filter(name -> !name.equals("CNAME") && !name.endsWith("mine.html"))
                .toList()));
        byte[] bytes = Files.readAllBytes(file);
        if (file.endsWith(".inlay-output")) {
            Files.writeString(file, "\0rubbish\t\t\n", StandardOpenOption.APPEND);
        } else if (random.nextBoolean()) {
            Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
        } else {
            Files.delete(file);
        }
    }

    private void editTopic(String path) {
        String up = path.contains("/") ? "../" : "";
        docs.with(path, """
                <topic id="t"><title>%s <keyword keyref="name"/></title><shortdesc>%s</shortdesc><body>
                <p product="%s">%s<indexterm>%s</indexterm></p><p conref="%slib.dita#t/p%d"/>
                <p><xref href="%s"/></p>%s</body></topic>""".formatted(
                        word(),
                        word(),
                        any(CONTEXTS),
                        word(),
                        word(),
                        up,
                        random.nextInt(2),
                        up + any(topics).replace(" ", "%20"),
                        random.nextBoolean() ? "<image href='" + up + "x.svg'/>" : ""));
    }

    private void editLibrary() {
        docs.topic(
                "lib.dita", "<p id='p0'>" + word() + "</p><p id='p1'>Steady <ph product='a'>" + word() + "</ph></p>");
    }

    private void editMap() {
        Collections.shuffle(topics, random);
        String references = topics.stream()
                .map(topic -> "<topicref href='" + topic.replace(" ", "%20") + "'"
                        + any(List.of("", "", " product='a'", " product='b'", " toc='no'")) + "/>")
                .collect(Collectors.joining());
        docs.map(
                "root.ditamap",
                "<keydef keys='name'><topicmeta><keywords><keyword>" + word()
                        + "</keyword></keywords></topicmeta></keydef>" + references);
    }

    private void editFilter(String context) {
        docs.with(
                context + ".ditaval",
                "<val><prop att='product' val='" + any(CONTEXTS) + "' action='" + any(List.of("exclude", "flag"))
                        + "' color='red'/></val>");
    }

    private void editFiles() {
        docs.with(
                        "x.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg' width='" + (10 + random.nextInt(90))
                                + "' height='10'/>")
                .with("my.css", "." + word() + " { color: red }");
    }

    private void editSettings() {
        String contexts = CONTEXTS.stream()
                .filter(name -> name.equals("c") || random.nextInt(4) > 0)
                .map(name -> "<context name='" + name + "' map='root.ditamap' filter='" + name + ".ditaval' private='"
                        + (random.nextInt(4) == 0) + "'/>")
                .collect(Collectors.joining());
        docs.with(
                "inlay.xml",
                "<inlay>" + contexts + "<publish "
                        + any(List.of(
                                "",
                                "css='my.css'",
                                "color='#123456'",
                                "review='true'",
                                "shared-files='true'",
                                "site-url='https://example.org/'",
                                "footer='" + word() + "'"))
                        + "/></inlay>");
    }

    private String word() {
        return "w" + random.nextInt(100_000, 1_000_000);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
