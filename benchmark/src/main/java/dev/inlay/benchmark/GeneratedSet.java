package dev.inlay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * Writes a doc set of any size, the same each time. Ten contexts filter one map: each has the common fifth of the
 * chapters and a tenth of the rest. Every topic has a conref, a key, a condition, a link and a table.
 */
final class GeneratedSet {
    private static final int CONTEXTS = 10;
    private static final int CHAPTER = 100;

    private final Random random = new Random(1);
    private final Prose prose = new Prose(random);
    private final Path folder;

    private GeneratedSet(Path folder) {
        this.folder = folder;
    }

    /** The number of topics is rounded up to whole chapters. */
    static void write(Path folder, int topics) throws IOException {
        GeneratedSet set = new GeneratedSet(folder);
        StringBuilder settings = new StringBuilder("<inlay version=\"1\">\n");
        for (int c = 0; c < CONTEXTS; c++) {
            settings.append(
                    "  <context name=\"p%1$d\" map=\"root.ditamap\" filter=\"p%1$d.ditaval\" owner=\"team-%1$d\"/>\n"
                            .formatted(c));
            set.file(
                    "p" + c + ".ditaval",
                    "<val><prop att=\"product\" action=\"exclude\"/><prop att=\"product\" val=\"p" + c
                            + "\" action=\"include\"/></val>");
        }
        set.file("inlay.xml", settings + "</inlay>");
        StringBuilder map = new StringBuilder("<map><title>Generated manual</title>\n");
        for (int c = 0; c < CONTEXTS; c++) {
            map.append(
                    "<keydef keys=\"product\" product=\"p%1$d\"><topicmeta><keywords><keyword>Product %1$d</keyword></keywords></topicmeta></keydef>\n"
                            .formatted(c));
        }
        for (int chapter = 0, own = 0; chapter * CHAPTER < topics; chapter++) {
            map.append("<mapref href=\"c%d/chapter.ditamap\"%s/>\n"
                    .formatted(chapter, chapter % 5 == 0 ? "" : " product=\"p" + own++ % CONTEXTS + "\""));
            set.chapter(chapter);
        }
        set.file("root.ditamap", map + "</map>");
    }

    private void chapter(int chapter) throws IOException {
        StringBuilder map =
                new StringBuilder("<map><title>Chapter " + chapter + "</title><topicref href=\"t0.dita\">\n");
        StringBuilder notes = new StringBuilder("<topic id=\"notes\"><title>Notes</title><body>\n");
        for (int t = 0; t < CHAPTER; t++) {
            map.append(t == 0 ? "" : "<topicref href=\"t" + t + ".dita\"/>\n");
            notes.append(t < 20 ? "<note id=\"n" + t + "\">" + prose.words(25) + ".</note>\n" : "");
            file("c" + chapter + "/t" + t + ".dita", topic(t));
        }
        file("c" + chapter + "/chapter.ditamap", map + "</topicref></map>");
        file("c" + chapter + "/notes.dita", notes + "</body></topic>");
    }

    private String topic(int number) {
        return """
                <!DOCTYPE concept PUBLIC "-//OASIS//DTD DITA Concept//EN" "concept.dtd">
                <concept id="t%d">
                  <title>%s</title>
                  <shortdesc>%s.</shortdesc>
                  <conbody>
                    <p><keyword keyref="product"/> %s.</p>
                    <note conref="notes.dita#notes/n%d"/>
                    <p product="p%d">%s.</p>
                    <p>%s <xref href="t%d.dita"/>.</p>
                    <simpletable><strow><stentry>%s</stentry><stentry><codeph>%s</codeph></stentry></strow></simpletable>
                  </conbody>
                </concept>""".formatted(
                        number,
                        prose.words(4),
                        prose.words(15),
                        prose.words(60),
                        random.nextInt(20),
                        random.nextInt(CONTEXTS),
                        prose.words(30),
                        prose.words(50),
                        random.nextInt(CHAPTER),
                        prose.words(8),
                        prose.words(2));
    }

    private void file(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text + "\n");
    }
}
