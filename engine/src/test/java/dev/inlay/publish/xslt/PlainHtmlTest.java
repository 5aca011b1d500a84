package dev.inlay.publish.xslt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.publish.media.Svg;
import dev.inlay.publish.tree.Tag;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick serialiser gives the very bytes of Saxon's. */
class PlainHtmlTest {
    private static final Stylesheet HTML = Stylesheet.load("html/html.xsl");

    private static void assertAsSaxon(Tag input) {
        assertThat(HTML.run(input, Map.of(), message -> {}).map(bytes -> new String(bytes, UTF_8)))
                .isEqualTo(HTML.serialised(input, Map.of(), message -> {}).map(bytes -> new String(bytes, UTF_8)));
    }

    private static Tag link(String text) {
        return new Tag("content")
                .add(new Tag("xref").set("href", "x").set("title", text).add(text));
    }

    @Test
    void forEachCharacterInTextAndInAnAttribute() {
        IntStream.concat(IntStream.range(1, 0x300), IntStream.of(0x2028, 0x2029, 0x3042, 0xFEFF, 0xFFFD, 0x1F600))
                .forEach(c -> assertAsSaxon(link("a" + Character.toString(c) + "b")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"><script>go()</script>", "&{x};", "&amp;", "]]>", "title", "TITLE", "'a' \"b\"", "\n"})
    void forTextThatLooksLikeMarkup(String text) {
        assertAsSaxon(link(text));
    }

    @Test
    void forAWholePageWithVoidElementsAndMarkupOfItsOwn() {
        Tag page =
                new Tag("page").set("title", "A & B").set("description", "<d>").set("logo", "l.png");
        Tag content = page.child("content");
        content.child("p").add("One").add(new Tag("br")).add(new Tag("image").set("src", "a.png"));
        content.child("pre").add("\n\tcode");
        content.child("embed").add("<iframe src=\"a&b\">\u00A0</iframe>");
        content.child("media").set("kind", "video").child("track").set("src", "t.vtt");
        content.child("backpointers").set("count", 2);

        assertAsSaxon(page);
    }

    @Test
    void forADrawing() {
        Tag content = new Tag("content");
        content.child("drawing").add(new Tag("svg", Svg.NAMESPACE).add(new Tag("rect", Svg.NAMESPACE)));

        assertAsSaxon(content);
    }
}
