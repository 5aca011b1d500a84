package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Repeats;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Counts the figures, tables, equations and footnotes of a page or a book, and tells links their numbers. */
public final class Numbering {
    /** A link that may get its target's number, with the labels among which to look. */
    private record Waiting(String address, Tag link, Supplier<Map<String, String>> labels) {}

    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Tag> footnotes = new HashMap<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private final PageBreaks pageBreaks = new PageBreaks();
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

    public PageBreaks pageBreaks() {
        return pageBreaks;
    }

    /** What a link reads as, or starts with, by its target's address. */
    Map<String, String> labels() {
        return labels;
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
        } else if (tag.is("fig") && tag.hasClass("equation-figure")) {
            equationBlock(content, tag);
        }
    }

    void equation(PageContent content, Tag number) {
        if (TagText.line(number).isEmpty()) {
            if (content.isQuote()) { // The count belongs to the page where the equation stands.
                return;
            }
            number.children().removeIf(String.class::isInstance);
            number.children().add(0, chapter + next(chapter + "equation"));
        }
        Phrases.enclose(number, "(", ")");
        labels.put(content.address(number.get("id")), TagText.line(number));
    }

    /** A link to an equation reads as its number. */
    void equationBlock(PageContent content, Tag block) {
        List<Tag> numbers = new ArrayList<>();
        block.walk(tag -> {
            if (tag.is("equation-number")) {
                numbers.add(tag);
            }
        });
        if (block.has("id") && !numbers.isEmpty()) {
            labels.put(content.address(block.get("id")), TagText.line(numbers.get(0)));
        }
    }

    /** Has a link's text start with its target's number, if the target turns out to be here. */
    void await(String address, Tag link) {
        waiting.add(new Waiting(address, link, this::labels));
    }

    /** Has a link read as the number of an equation on another web page. */
    void await(String address, Tag link, Supplier<Map<String, String>> elsewhere) {
        waiting.add(new Waiting(address, link, elsewhere));
    }

    public void finish() {
        for (Waiting each : waiting) {
            // In a book, the link may have been led to a later copy of its target.
            String href = each.link.get("href");
            String label = each.labels.get().get(Repeats.isRepeat(href) ? href : each.address);
            if (label != null && label.startsWith("(")) {
                each.link.children().clear();
                each.link.add(label);
            } else if (label != null) {
                each.link.children().add(0, label + ". ");
            }
        }
    }
}
