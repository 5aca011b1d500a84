package dev.inlay.resolve.page;

import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.resolve.lookup.Reads;
import dev.inlay.resolve.map.MapTree;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the resolver made of a context.
 *
 * @param assets the source of each file that is copied, by its output path
 * @param withheldAssets the same for the pictures of withheld pages
 * @param sources the documents that the maps name, or take metadata from
 * @param lists the elements that ask for a saved query's list
 */
public record Layout(
        ResolvedMaps maps,
        MapNode root,
        List<PageLayout> pageLayouts,
        CopyTable table,
        Map<String, String> assets,
        Map<String, String> withheldAssets,
        Reads reads,
        Set<Document> sources,
        List<Element> lists) {
    public MapTree tree() {
        return maps.tree();
    }

    public List<Copy> copies() {
        return table.all();
    }

    /** What is wrong in all that readers get. */
    public List<Message> messages() {
        List<Message> all = new ArrayList<>(maps.messages());
        for (Copy copy : copies()) {
            if (copy.standing() != Copy.Standing.WITHHELD) {
                all.addAll(copy.messages());
                copy.parts().forEach(part -> all.addAll(part.messages()));
            }
        }
        return all;
    }

    /** Whether each topic's content follows from the maps and the files that it read, and not from peer contexts or queries. */
    public boolean followsItsReads() {
        return !copies().isEmpty()
                && tree().peers().isEmpty()
                && lists.isEmpty()
                && tree().messages().stream().noneMatch(message -> message.severity() == Severity.ERROR);
    }

    public List<PageLayout> published() {
        return pageLayouts.stream()
                .filter(pageLayout -> pageLayout.standing() != Copy.Standing.WITHHELD)
                .toList();
    }
}
