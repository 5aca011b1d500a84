package dev.inlay.config;

import dev.inlay.message.Message;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The errors that a doc repo had when it moved to Inlay. One is known by its rule, file and text, so that it may move
 * within its file, and with a count, so that one more of the same is new.
 */
public final class KnownErrors {
    public static final String FILE = ".inlay/known.xml";

    private record Key(String rule, String file, String text) {
        static Key of(Message message) {
            return new Key(
                    message.rule().id(),
                    message.location().file(),
                    message.text().replaceAll(":\\d+(:\\d+)?", "").replaceAll("[\\s\\p{Cntrl}]+", " "));
        }
    }

    private final Map<Key, Integer> counts = new HashMap<>();

    KnownErrors(Documents documents) {
        if (documents.sources().exists(FILE)) {
            for (Element error : StoredFile.open(documents, FILE, "known").elements()) {
                counts.merge(
                        new Key(error.attribute("rule", ""), error.attribute("file", ""), error.text()),
                        1,
                        Integer::sum);
            }
        }
    }

    /** The messages, which are merged already, without the known ones. */
    List<Message> without(List<Message> messages) {
        Map<Key, Integer> left = new HashMap<>(counts);
        return messages.stream()
                .filter(message -> counts.isEmpty() || left.merge(Key.of(message), -1, Integer::sum) < 0)
                .toList();
    }

    /** The text of a file that records these errors. */
    public static String record(List<Message> errors) {
        return errors.stream()
                .map(Key::of)
                .map(key -> "  <error rule=\"" + key.rule + "\" file=\"" + escape(key.file) + "\">" + escape(key.text)
                        + "</error>\n")
                .collect(Collectors.joining("", """
                        <?xml version="1.0" encoding="UTF-8"?>
                        <!-- These errors do not fail a build. Delete a line when you mend its error, or to see it again. -->
                        <known version="1">
                        """, "</known>\n"));
    }

    /** Text as it stands in XML content or between double quotes. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
