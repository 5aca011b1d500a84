package dev.inlay.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.testing.Docs;
import java.util.List;

/** Short forms for the resolver's tests. */
public final class Resolved {
    private Resolved() {}

    /** The outline of docs that must resolve without a warning. */
    public static List<String> outline(Docs docs) {
        Publication publication = docs.resolve();
        assertThat(publication.messages())
                .filteredOn(message -> message.severity() != Severity.INFO)
                .extracting(Message::format)
                .isEmpty();
        return Outline.of(publication);
    }

    /** Docs whose map has some definitions and publishes a.dita, titled A, with a body. */
    public static Docs one(String definitions, String body) {
        return Docs.of(
                "root.ditamap",
                Docs.map(definitions + "<topicref href='a.dita'/>"),
                "a.dita",
                Docs.topic("a", "A", body));
    }

    public static String written(Docs docs, String path) {
        return new String(DitaOutput.files(docs.resolve()).get(path), UTF_8)
                .replaceAll(" class=\"[^\"]*\"", "")
                .replace('"', '\'');
    }

    public static List<String> said(Docs docs) {
        return docs.resolve().messages().stream().map(Message::format).toList();
    }

    public static List<String> pages(Docs docs) {
        return docs.resolve().pages().stream().map(Page::path).toList();
    }
}
