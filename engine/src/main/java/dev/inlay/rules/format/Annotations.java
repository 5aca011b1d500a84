package dev.inlay.rules.format;

import static dev.inlay.rules.format.CheckJson.object;

import dev.inlay.config.Release;
import dev.inlay.message.Message;
import dev.inlay.rules.Finding;
import dev.inlay.rules.Outcome;
import dev.inlay.rules.records.Digest;
import dev.inlay.source.Address;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Findings for the tools that pin them to lines. Their paths start at the top of the git work tree. */
final class Annotations {
    private Annotations() {}

    /** GitHub Actions' workflow commands. */
    static String github(Outcome outcome) {
        StringBuilder lines = new StringBuilder("Base: " + data(outcome.base().toString()) + "\n");
        for (Finding finding : outcome.findings()) {
            Message message = finding.brief();
            lines.append("::")
                    .append(level(message, "error", "warning", "notice"))
                    .append(" file=")
                    .append(property(path(outcome, message)))
                    .append(",line=")
                    .append(line(message))
                    .append(",title=")
                    .append(property(message.rule().id()))
                    .append("::")
                    .append(data(CheckJson.fullText(finding)))
                    .append('\n');
        }
        return lines + outcome.summary() + "\n";
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }

    /** GitLab's code quality report. It shows only one of the findings that share a fingerprint. */
    static List<Map<String, Object>> gitlab(Outcome outcome) {
        Map<String, Integer> seen = new HashMap<>();
        List<Map<String, Object>> issues = new ArrayList<>();
        for (Finding finding : outcome.findings()) {
            Message message = finding.brief();
            String identity = message.rule().id() + " " + message.location().file() + " " + message.text();
            issues.add(object(
                    "description", CheckJson.fullText(finding),
                    "check_name", message.rule().id(),
                    "fingerprint", Digest.of(identity + " " + seen.merge(identity, 1, Integer::sum)),
                    "severity", level(message, "major", "minor", "info"),
                    "location", object("path", path(outcome, message), "lines", object("begin", line(message)))));
        }
        return issues;
    }

    /** SARIF 2.1.0. */
    static Map<String, Object> sarif(Outcome outcome) {
        List<Map<String, Object>> rules = outcome.findings().stream()
                .map(finding -> finding.brief().rule())
                .distinct()
                .map(rule -> object(
                        "id", rule.id(),
                        "shortDescription", object("text", rule.cause()),
                        "fullDescription", object("text", rule.cause()),
                        "help", object("text", rule.remedy())))
                .toList();
        List<Map<String, Object>> results = outcome.findings().stream()
                .map(finding -> result(outcome, finding))
                .toList();
        return object(
                "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
                "version", "2.1.0",
                "runs",
                        List.of(object(
                                "tool",
                                object("driver", object("name", "Inlay", "version", Release.version(), "rules", rules)),
                                "results",
                                results)));
    }

    private static Map<String, Object> result(Outcome outcome, Finding finding) {
        Message message = finding.brief();
        // SARIF 3.11.5 and 3.11.6: braces mark placeholders, and brackets mark links.
        String text = CheckJson.fullText(finding)
                .replace("{", "{{")
                .replace("}", "}}")
                .replace("](", "] (");
        return object(
                "ruleId", message.rule().id(),
                "level", level(message, "error", "warning", "note"),
                "message", object("text", text),
                "locations",
                        List.of(object(
                                "physicalLocation",
                                object(
                                        "artifactLocation", object("uri", Address.encode(path(outcome, message))),
                                        "region", object("startLine", line(message))))));
    }

    private static String level(Message message, String error, String warning, String other) {
        return switch (message.severity()) {
            case ERROR -> error;
            case WARNING -> warning;
            default -> other;
        };
    }

    private static String path(Outcome outcome, Message message) {
        return outcome.base().folder() + message.location().file();
    }

    private static int line(Message message) {
        return Math.max(1, message.location().line());
    }
}
