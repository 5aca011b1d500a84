package dev.inlay.publish.html;

import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.source.Address;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The text of a topic or a titled section, without those inside it: what a search finds and a retrieval system quotes.
 *
 * @param anchor empty for the topic that opens the page
 * @param headings from the page's title down to its own
 */
record TopicPassage(String anchor, List<String> headings, String text) {

    /** The passages of a page's prepared content. Its footnotes go with the first. */
    static List<TopicPassage> of(Tag content) {
        List<TopicPassage> passages = new ArrayList<>();
        content.tags("topic").forEach(topic -> add(topic, List.of(), passages));
        if (!passages.isEmpty()) {
            TopicPassage first = passages.get(0);
            passages.set(
                    0,
                    new TopicPassage(
                            "",
                            first.headings,
                            first.text
                                    + content.first("footnotes")
                                            .map(notes -> "\n" + TagText.lines(notes))
                                            .orElse("")));
        }
        return passages;
    }

    private static void add(Tag unit, List<String> above, List<TopicPassage> out) {
        List<String> headings = new ArrayList<>(above);
        Optional<Tag> title = unit.first("title");
        headings.add(title.map(TagText::line).orElse(""));
        PlainText text = new PlainText();
        List<Tag> inner = new ArrayList<>();
        gather(unit, title.orElse(unit), text, inner);
        out.add(new TopicPassage(
                Address.encode(unit.get("id")), headings, text.toString().strip()));
        inner.forEach(each -> add(each, headings, out));
    }

    private static void gather(Tag tag, Tag title, PlainText text, List<Tag> inner) {
        for (Object child : tag.children()) {
            if (!(child instanceof Tag part)) {
                text.add((String) child);
            } else if (part.is("topic")
                    || (part.is("section")
                            && part.has("id")
                            && part.first("title").isPresent())) {
                inner.add(part);
            } else if (part.is("body") || part.is("bodydiv")) {
                gather(part, title, text, inner);
            } else if (!part.is("links") && !part.equals(title)) {
                TagText.append(part, text);
            }
        }
    }
}
