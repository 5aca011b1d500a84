package dev.inlay.publish.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.config.Context;
import dev.inlay.output.Output;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.tree.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** {@code -f chunks}: each passage as a line of JSON, for retrieval systems. */
public final class RetrievalChunks {
    private static final int LONGEST = 4000;

    private RetrievalChunks() {}

    public static void write(Edition edition, Output out) {
        SiteNavigation navigation = new SiteNavigation(edition);
        Context context = edition.publication().context();
        String url = edition.site().url(context, edition.settings());
        out.write(
                "chunks.jsonl",
                PreparedPage.pages(edition).parallelStream()
                        .map(page -> {
                            StringBuilder lines = new StringBuilder();
                            for (TopicPassage passage :
                                    PreparedPage.of(edition, page).passages()) {
                                List<String> headings = new ArrayList<>(List.of(edition.title()));
                                navigation.trail(page).forEach(line -> headings.add(line.title));
                                headings.addAll(passage.headings());
                                String address = url
                                        + Addresses.page(page)
                                        + (passage.anchor().isEmpty() ? "" : "#" + passage.anchor());
                                for (String text : pieces(passage.text())) {
                                    lines.append(JsonText.of(Map.of(
                                                    "context",
                                                    context.name(),
                                                    "address",
                                                    address,
                                                    "source",
                                                    page.source(),
                                                    "headings",
                                                    headings,
                                                    "text",
                                                    text)))
                                            .append('\n');
                                }
                            }
                            return lines;
                        })
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
    }

    /** A long passage is cut at line ends. */
    private static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = text.length() - start <= LONGEST ? text.length() : text.lastIndexOf('\n', start + LONGEST);
            end = end > start ? end : text.indexOf('\n', start + LONGEST);
            end = end < 0 ? text.length() : end;
            pieces.add(text.substring(start, end));
            start = end + 1;
        }
        return pieces;
    }
}
