package dev.inlay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a doc repo that is shaped like that of a family of SDKs, the same each time. Each SDK has 1,000 topics with
 * conditions on most elements, 30 maps and 9 DITAVALs: for each platform a root map, a filter and a map of 2,000 keys;
 * then chapters, links, a relationship table, a chapter that nothing includes, and three archived root maps. All SDKs
 * reuse from one shared topic.
 */
final class WideRepo {
    static final String NOTES = "shared/notes.dita";
    /** A note that only the first SDK reuses, on all its platforms. */
    static final String NOTE = NOTES + "#notes/voice";

    static final String NOTE_TEXT = "Call this method after you join a channel. It returns at once.";
    static final String TOPIC = "voice/api/t1.dita";
    static final String CONTEXT = "Voice_API_Android";

    private static final int SDK_TOPICS = 1000;
    private static final int CHAPTERS = 6;
    private static final int SHARED_NOTES = 40;
    private static final int ARCHIVES = 3;
    private static final List<String> SDKS =
            List.of("Voice", "Video", "Chat", "Board", "Signal", "Player", "Record", "Stream", "Meeting", "Class");

    /**
     * @param name as a root map's name has it
     * @param value as conditions and the filter's name have it; where it differs, only a project file pairs the two
     */
    private record Platform(String name, String value) {}

    private static final List<Platform> PLATFORMS = List.of(
            new Platform("Android", "android"),
            new Platform("iOS", "ios"),
            new Platform("macOS", "macos"),
            new Platform("CPP", "cpp"),
            new Platform("Electron", "electron"),
            new Platform("Flutter", "flutter"),
            new Platform("Unity", "unity"),
            new Platform("ReactNative", "rn"),
            new Platform("CSharp", "dotnet"));

    private final Random random = new Random(1);
    private final Prose prose = new Prose(random);
    private final Path folder;
    private final int topics;
    private final StringBuilder settings = new StringBuilder("<inlay version=\"1\">\n");
    private String sdk = "";

    private WideRepo(Path folder, int topics) {
        this.folder = folder;
        this.topics = topics;
    }

    /** Below 1,000 topics there is one SDK, with fewer topics and keys. */
    static void write(Path folder, int topics) throws IOException {
        int sdks = Math.max(1, topics / SDK_TOPICS);
        WideRepo repo = new WideRepo(folder, Math.max(2 * CHAPTERS, topics / sdks));
        List<String> names = IntStream.range(0, sdks)
                .mapToObj(i -> SDKS.get(i % SDKS.size()) + (i < SDKS.size() ? "" : i / SDKS.size() + 1))
                .toList();
        for (String name : names) {
            repo.sdk(name);
        }
        repo.notes(names);
        repo.file("inlay.xml", repo.settings + "</inlay>");
    }

    private void notes(List<String> sdks) throws IOException {
        StringBuilder notes = new StringBuilder("<topic id=\"notes\"><title>Shared notes</title><body>\n");
        for (int i = 0; i < SHARED_NOTES; i++) {
            notes.append("<note id=\"n%d\">%s.</note>\n".formatted(i, prose.words(20)));
        }
        for (String name : sdks) {
            String text = name.equals(SDKS.get(0)) ? NOTE_TEXT : prose.words(12) + ".";
            notes.append("<note id=\"%s\">%s</note>\n".formatted(name.toLowerCase(Locale.ROOT), text));
        }
        file(NOTES, notes + "</body></topic>");
    }

    private void sdk(String name) throws IOException {
        sdk = name.toLowerCase(Locale.ROOT);
        for (int i = 0; i < topics; i++) {
            file(sdk + "/api/t" + i + ".dita", topic(i));
        }
        for (int chapter = 0; chapter < CHAPTERS; chapter++) {
            file(sdk + "/chapters/chapter" + chapter + ".ditamap", chapter(chapter));
        }
        file(sdk + "/chapters/chapter-draft.ditamap", chapter(0));
        file(sdk + "/config/keys-links.ditamap", links());
        file(sdk + "/config/relations.ditamap", relations());
        StringBuilder project = new StringBuilder("<project xmlns=\"https://www.dita-ot.org/project\">\n");
        for (Platform platform : PLATFORMS) {
            String stem = name + "_API_" + platform.name;
            String filter = "config/filter-" + platform.value + ".ditaval";
            file(sdk + "/" + stem + ".ditamap", rootMap(name, platform, ""));
            file(sdk + "/config/keys-api-" + platform.value + ".ditamap", keys(platform));
            file(sdk + "/" + filter, filter(platform));
            settings.append("  <context name=\"%2$s\" map=\"%1$s/%2$s.ditamap\" filter=\"%1$s/%3$s\" owner=\"%4$s\"/>\n"
                    .formatted(sdk, stem, filter, platform.value));
            if (!platform.name.equalsIgnoreCase(platform.value)) {
                project.append("""
                          <deliverable>
                            <context id="%1$s"><input href="%1$s.ditamap"/><profile><ditaval href="%2$s"/></profile></context>
                            <output href="%1$s"/><publication transtype="html5"/>
                          </deliverable>
                        """.formatted(stem, filter));
            }
        }
        file(sdk + "/project.xml", project + "</project>");
        for (Platform platform : PLATFORMS.subList(0, ARCHIVES)) {
            file(sdk + "/archive/" + name + "_API_" + platform.name + "_3.x.ditamap", rootMap(name, platform, "../"));
        }
    }

    private static String rootMap(String name, Platform platform, String up) {
        StringBuilder map = new StringBuilder("<map><title>%s API for %s</title>\n".formatted(name, platform.name));
        for (String part : List.of("keys-api-" + platform.value, "keys-links", "relations")) {
            map.append("<mapref href=\"%sconfig/%s.ditamap\"/>\n".formatted(up, part));
        }
        for (int chapter = 0; chapter < CHAPTERS; chapter++) {
            map.append("<mapref href=\"%schapters/chapter%d.ditamap\"/>\n".formatted(up, chapter));
        }
        return map + "</map>";
    }

    /** Every third topic is for all platforms, and only those are linked to. */
    private String chapter(int chapter) {
        StringBuilder map = new StringBuilder(
                "<map><title>Chapter %1$d</title><topichead navtitle=\"Part %1$d\">\n".formatted(chapter));
        for (int i = chapter * topics / CHAPTERS; i < (chapter + 1) * topics / CHAPTERS; i++) {
            map.append("<topicref keyref=\"api%d\"%s/>\n".formatted(i, i % 3 == 1 ? "" : condition()));
        }
        return map + "</topichead></map>";
    }

    private int commonTopic() {
        return 3 * random.nextInt(topics / 3) + 1;
    }

    /** For each topic a key that names it, and one with the platform's word for its parameter. */
    private String keys(Platform platform) {
        StringBuilder map = new StringBuilder("<map><title>Keys for " + platform.name + "</title>\n");
        for (int i = 0; i < topics; i++) {
            map.append("""
                    <keydef keys="api%1$d" href="../api/t%1$d.dita"><topicmeta><keywords><keyword>%2$sCall%1$d</keyword></keywords></topicmeta></keydef>
                    <keydef keys="arg%1$d"><topicmeta><keywords><keyword>%2$sArgument%1$d</keyword></keywords></topicmeta></keydef>
                    """.formatted(i, platform.value));
        }
        return map + "</map>";
    }

    private String links() {
        return """
                <map><title>Links</title>
                <keydef keys="guide" href="https://example.org/%s" scope="external" format="html"/>
                <keydef keys="notes" href="../../%s"/>
                </map>""".formatted(sdk, NOTES);
    }

    private String relations() {
        StringBuilder map = new StringBuilder("<map><title>Relations</title><reltable>\n");
        for (int row = 0; row < topics / 10; row++) {
            map.append("<relrow><relcell><topicref keyref=\"api%d\"/></relcell>".formatted(commonTopic()))
                    .append("<relcell><topicref keyref=\"api%d\"/></relcell></relrow>\n".formatted(commonTopic()));
        }
        return map + "</reltable></map>";
    }

    private static String filter(Platform own) {
        return PLATFORMS.stream()
                .map(platform -> "<prop att=\"props\" val=\"%s\" action=\"%s\"/>\n"
                        .formatted(platform.value, platform.equals(own) ? "include" : "exclude"))
                .collect(Collectors.joining("", "<val>\n", "</val>"));
    }

    /** Three to six of the nine platforms. */
    private String condition() {
        List<Platform> some = new ArrayList<>(PLATFORMS);
        Collections.shuffle(some, random);
        return some.subList(0, 3 + random.nextInt(4)).stream()
                .map(Platform::value)
                .collect(Collectors.joining(" ", " props=\"", "\""));
    }

    private String topic(int number) {
        StringBuilder topic = new StringBuilder("""
                <!DOCTYPE reference PUBLIC "-//OASIS//DTD DITA Reference//EN" "reference.dtd">
                <reference id="t%1$d">
                  <title><ph keyref="api%1$d"/></title>
                  <shortdesc><ph id="summary">%2$s.</ph></shortdesc>
                  <refbody>
                    <section id="prototype">
                """.formatted(number, prose.words(10)));
        for (Platform platform : PLATFORMS) {
            topic.append("      <codeblock props=\"%s\">int call%d(%s);</codeblock>\n"
                    .formatted(platform.value, number, prose.words(2)));
        }
        topic.append("    </section>\n    <section id=\"details\"><title>Details</title>\n");
        topic.append(
                "      <p%s>%s <xref keyref=\"api%d\"/>.</p>\n".formatted(condition(), prose.words(25), commonTopic()));
        topic.append("      <p%s>%s.</p>\n".formatted(condition(), prose.words(30)));
        topic.append("      <note%s conkeyref=\"notes/n%d\"/>\n".formatted(condition(), random.nextInt(SHARED_NOTES)));
        if (number % 30 == 1) {
            topic.append("      <note conkeyref=\"notes/%s\"/>\n".formatted(sdk));
            topic.append(
                    "      <p id=\"pasted\">The %s engine must be started before any call, and stopped after the last one.</p>\n"
                            .formatted(sdk));
        }
        topic.append("    </section>\n    <section id=\"parameters\"><title>Parameters</title><parml>\n");
        for (int i = 0; i < 3; i++) {
            topic.append("      <plentry%s><pt><ph keyref=\"arg%d\"/></pt><pd>%s <ph%s>%s</ph>.</pd></plentry>\n"
                    .formatted(condition(), random.nextInt(topics), prose.words(10), condition(), prose.words(4)));
        }
        return topic + "    </parml></section>\n  </refbody>\n</reference>";
    }

    private void file(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text + "\n");
    }
}
