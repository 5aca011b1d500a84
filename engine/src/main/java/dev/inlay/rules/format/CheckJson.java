package dev.inlay.rules.format;

import com.google.gson.GsonBuilder;
import dev.inlay.message.Message;
import dev.inlay.rules.Change;
import dev.inlay.rules.Finding;
import dev.inlay.rules.Outcome;
import java.util.LinkedHashMap;
import java.util.Map;

/** The JSON of {@code check --json}. */
final class CheckJson {
    private CheckJson() {}

    static Map<String, Object> of(Outcome outcome) {
        return object(
                "changes", outcome.changes().stream().map(CheckJson::change).toList(),
                "findings", outcome.findings().stream().map(CheckJson::finding).toList());
    }

    private static Map<String, Object> change(Change change) {
        return object("unit", change.unit().toString(), "contexts", change.contexts(), "topics", change.topics());
    }

    private static Map<String, Object> finding(Finding finding) {
        Message message = finding.message();
        return object(
                "rule", message.rule().id(),
                "severity", message.severity().id(),
                "unit",
                        finding.unit() == null
                                ? message.location().file()
                                : finding.unit().toString(),
                "contexts", message.contexts(),
                "file", message.location().file(),
                "line", Math.max(1, message.location().line()),
                "message", fullText(finding));
    }

    static String fullText(Finding finding) {
        Message message = finding.message();
        return (message.text() + "\n" + message.remedy()).strip();
    }

    /** From names and values in turn, in that order. */
    static Map<String, Object> object(Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            object.put((String) pairs[i], pairs[i + 1]);
        }
        return object;
    }

    static String write(Object value) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(value) + "\n";
    }
}
