package dev.inlay.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is wrong with a source, its words are published. {@code -Dinlay.seeds=N} tries more trees. */
class MisplacedContentTest {
    private static final List<String> NAMES = List.of(
            ("p ul ol li sl sli dl dlhead dthd dlentry dt dd table tgroup thead tbody row entry colspec simpletable sthead strow stentry "
                            + "title desc fig figgroup section note pre lines lq fn xref indexterm b codeph menucascade steps step cmd substeps stepsection "
                            + "choicetable chrow imagemap area image syntaxdiagram groupchoice hazardstatement messagepanel object equation-block "
                            + "equation-number properties property bodydiv related-links linklist linkpool link linktext shortdesc abstract body "
                            + "para listitem tr td")
                    .split(" "));

    @TempDir
    Path repo;

    @TempDir
    Path site;

    private final List<String> words = new ArrayList<>();

    static IntStream seeds() {
        int more = Integer.getInteger("inlay.seeds", 0);
        return more > 0 ? IntStream.rangeClosed(1, more) : IntStream.of(3, 20, 30, 32);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyNestingOfKnownAndUnknownElementsKeepsEveryWord(int seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < 60; i++) {
            body.append(tree(random, 4, "body", true));
        }
        Built.write(
                Built.topic(repo, "", body.toString()),
                "inlay.xml",
                "<inlay><context name='c' map='m.ditamap' filter='f.ditaval'/><publish page-size='30in 30in'/></inlay>",
                "f.ditaval",
                "<val><revprop val='r' action='flag' changebar='red' color='green'><startflag><alt-text>New</alt-text></startflag></revprop></val>");

        Built built = Built.of(repo, site, Format.HTML, Format.PDF);
        assertThat(built.messages())
                .filteredOn(message -> message.severity() == Severity.ERROR)
                .map(Message::format)
                .isEmpty();
        String html = built.text("c/t.html").replaceAll("<[^>]*>", "");
        String pdf = letters(site.resolve("c/m.pdf"));
        assertThat(words).hasSizeGreaterThan(100);
        assertThat(words)
                .filteredOn(word -> !html.contains(word))
                .map(word -> way(body, word))
                .as("HTML")
                .isEmpty();
        assertThat(words)
                .filteredOn(word -> !pdf.contains(word))
                .map(word -> way(body, word))
                .as("PDF")
                .isEmpty();
    }

    private static String letters(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSuppressDuplicateOverlappingText(false);
            return stripper.getText(pdf).replaceAll("\\W", "");
        }
    }

    /** The start tags around a word, to tell where it was lost. */
    private static List<String> way(StringBuilder body, String word) {
        List<String> open = new ArrayList<>();
        for (String piece : body.substring(0, body.indexOf(word)).split("<", -1)) {
            if (piece.startsWith("/")) {
                open.remove(open.size() - 1);
            } else if (piece.contains(">")) {
                open.add(piece.substring(0, piece.indexOf('>')));
            }
        }
        return open;
    }

    /** @param shown false inside what DITA itself does not show in place */
    private String tree(Random random, int depth, String parent, boolean shown) {
        if (depth == 0 || random.nextInt(6) == 0) {
            if (random.nextInt(3) == 0) {
                return "";
            }
            String word = shown ? "w" + words.size() + "x" : "hidden";
            if (shown) {
                words.add(word);
            }
            return word + " ";
        }
        String name = NAMES.get(random.nextInt(NAMES.size()));
        String attribute = List.of(
                        "",
                        "",
                        "",
                        " rev='r'",
                        " dir='rtl'",
                        " xml:lang='de'",
                        " orient='land'",
                        " morerows='3'",
                        " id='i" + random.nextInt(40) + "'",
                        " href='#t/i" + random.nextInt(40) + "'")
                .get(random.nextInt(10));
        boolean tooltip = name.equals("desc") && parent.equals("xref");
        boolean calledOnly = name.equals("fn") && attribute.startsWith(" id");
        boolean inner = shown && !name.equals("indexterm") && !tooltip && !calledOnly;
        return "<" + name + attribute + ">" + tree(random, depth - 1, name, inner)
                + tree(random, depth - 1, name, inner) + "</" + name + ">";
    }
}
