package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Counts the figures, tables, equations and footnotes of a page or a book, and tells links their numbers. */
public final class Numbering {
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Tag> footnotes = new HashMap<>();
    private final List<Map.Entry<String, Tag>> waiting = new ArrayList<>();
    private String chapter = "";

    /** Starts a chapter, whose number then leads those of its figures and tables. */
    public void chapter(String number) {
        if (!number.isEmpty() || !chapter.isEmpty()) {
            counts.remove("fn");
        }
        chapter = number.isEmpty() ? "" : number + "-";
    }

    public int next(String what) {
        return counts.merge(what, 1, Integer::sum);
    }

    /** The footnotes set so far, by address. */
    Map<String, Tag> footnotes() {
        return footnotes;
    }

    /** Numbers a figure or table, if it has a title. */
    void caption(PageContent content, Tag tag, String word) {
        Optional<Tag> title =
                tag.first("title").filter(found -> !found.children().isEmpty());
        if (title.isPresent() && !content.isQuote()) {
            String label = content.words().get(word, chapter + next(chapter + word));
            title.get().children().add(0, new Tag("label").add(label + "."));
            if (!tag.has("id") && content.edition().isPrint()) {
                tag.set("id", content.newId(word));
            }
            labels.put(content.address(tag.get("id")), label);
        }
    }

    void equation(PageContent content, Tag number) {
        if (TagText.line(number).isEmpty()) {
            number.children().clear();
            number.add(chapter + next(chapter + "equation"));
        }
        Phrases.enclose(number, "(", ")");
        labels.put(content.address(number.get("id")), TagText.line(number));
    }

    /** A link to an equation reads as its number. */
    void equationBlock(PageContent content, Tag block) {
        block.first("equation-number")
                .ifPresent(number -> labels.put(content.address(block.get("id")), TagText.line(number)));
    }

    /** Has a link's text start with its target's number, if the target turns out to be here. */
    void await(String address, Tag link) {
        waiting.add(Map.entry(address, link));
    }

    public void finish() {
        for (Map.Entry<String, Tag> link : waiting) {
            String label = labels.get(link.getKey());
            if (label != null && label.startsWith("(")) {
                link.getValue().children().clear();
                link.getValue().add(label);
            } else if (label != null) {
                link.getValue().children().add(0, label + ". ");
            }
        }
    }
}
