package dev.inlay.config;

import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Rule;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import java.util.List;

/** Opens an XML file of Inlay's own, whose root element carries the version of its format. */
final class StoredFile {
    static final int VERSION = 1;

    private StoredFile() {}

    /** Its root element; refuses a file that is malformed, of another kind, or of a newer format. */
    static Element open(Documents documents, String file, String rootName) {
        Document document = documents.get(file);
        Element root = document.root().orElseThrow(() -> Refusal.of(document.messages()));
        if (!root.name().equals(rootName)) {
            throw refuse(
                    ConfigRule.INVALID_SETTING,
                    root,
                    "the root element is <" + root.name() + ">",
                    "Make it <" + rootName + ">.");
        }
        String version = root.attribute("version", "1").strip();
        if (!version.matches("[1-9]\\d{0,8}(\\.0)?")) {
            throw refuse(
                    ConfigRule.INVALID_SETTING,
                    root,
                    "'" + version + "' is not a format version",
                    "Write version=\"" + VERSION + "\".");
        }
        if (Double.parseDouble(version) > VERSION) {
            throw refuse(
                    ConfigRule.NEWER_FORMAT,
                    root,
                    "this file has format version " + version + ", newer than the version " + VERSION
                            + " that this release reads",
                    ConfigRule.NEWER_FORMAT.remedy());
        }
        return root;
    }

    private static Refusal refuse(Rule rule, Element root, String text, String remedy) {
        return Refusal.of(List.of(Message.of(rule, root.location(), text, remedy)));
    }
}
