package dev.inlay.validate;

import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;

/** Turns a report in the Schematron Validation Report Language into messages at source lines. */
final class SchematronReport {
    private SchematronReport() {}

    static List<Message> messages(XdmNode report, SchematronSource source, String schema) {
        List<Message> messages = new ArrayList<>();
        String patternRole = "";
        String ruleRole = "";
        for (XdmNode node : report.select(Steps.child().then(Steps.child(Predicates.isElement())))
                .asListOfNodes()) {
            switch (node.getNodeName().getLocalName()) {
                case "active-pattern" -> patternRole = attribute(node, "role", "");
                case "fired-rule" -> ruleRole = attribute(node, "role", patternRole);
                case "failed-assert", "successful-report" ->
                    messages.add(message(node, source, schema).at(severity(attribute(node, "role", ruleRole))));
                default -> {}
            }
        }
        return messages;
    }

    private static Message message(XdmNode finding, SchematronSource source, String schema) {
        String text = textOf(finding, "text");
        String id = attribute(finding, "id", "");
        String origin = id.isEmpty() ? "A rule of " + schema + "." : "The rule '" + id + "' of " + schema + ".";
        String see = attribute(finding, "see", "");
        return Message.of(
                ValidateRule.SCHEMATRON,
                source.locate(attribute(finding, "location", "")),
                text.isEmpty() ? "the test " + attribute(finding, "test", "") + " finds a fault" : text,
                PlainText.line(
                        textOf(finding, "diagnostic-reference") + " " + origin + (see.isEmpty() ? "" : " See " + see)));
    }

    private static String textOf(XdmNode finding, String child) {
        return PlainText.line(
                finding.select(Steps.child(child)).map(XdmNode::getStringValue).collect(Collectors.joining(" ")));
    }

    private static Severity severity(String role) {
        return switch (role.strip().toLowerCase(Locale.ROOT)) {
            case "warn", "warning", "caution" -> Severity.WARNING;
            case "info", "information", "informational", "hint" -> Severity.INFO;
            default -> Severity.ERROR;
        };
    }

    private static String attribute(XdmNode node, String name, String otherwise) {
        return Objects.requireNonNullElse(node.attribute(name), otherwise);
    }
}
