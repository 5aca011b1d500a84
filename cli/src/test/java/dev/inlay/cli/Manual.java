package dev.inlay.cli;

import dev.inlay.build.DitaParameters;
import dev.inlay.build.RuleCatalog;
import dev.inlay.config.Schema;
import dev.inlay.message.Rule;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The reference parts of the manual, as the code has them. */
final class Manual {
    private static final Map<String, String> STAGES = Map.of(
            "ConfigRule",
            "Settings",
            "SourceRule",
            "Reading files",
            "ResolveRule",
            "Resolving",
            "ForkRule",
            "Fork rules",
            "PublishRule",
            "Publishing",
            "QueryRule",
            "Saved queries");

    private Manual() {}

    static String commands() {
        CommandLine inlay = Main.commandLine(Map.of(), List.of());
        StringBuilder text = new StringBuilder("### inlay\n\n" + options(inlay.getCommandSpec()));
        inlay.getSubcommands()
                .forEach((name, command) -> text.append("\n### inlay ")
                        .append(name)
                        .append("\n\n")
                        .append(prose(String.join(
                                " ", command.getCommandSpec().usageMessage().description())))
                        .append("\n")
                        .append(options(command.getCommandSpec()).replaceFirst("^\\|", "\n|")));
        return text.toString();
    }

    private static String spelling(ArgSpec argument) {
        String names = argument instanceof OptionSpec option ? String.join(", ", option.names()) : "";
        String value = argument.arity().max() > 0 ? " " + argument.paramLabel() : "";
        return (names + value).strip();
    }

    private static String options(CommandSpec command) {
        return table(
                List.of("Argument", "Meaning"),
                Stream.<ArgSpec>concat(
                                command.positionalParameters().stream(),
                                command.options().stream().sorted(Comparator.comparingInt(OptionSpec::order)))
                        .filter(argument -> !argument.inherited() && !argument.hidden())
                        .map(argument ->
                                List.of(code(spelling(argument)), prose(String.join(" ", argument.description()))))
                        .toList());
    }

    /** A parameter that reads the same in all goals is listed once. */
    static String goals() throws Exception {
        String descriptor = Collections.list(Manual.class.getClassLoader().getResources("META-INF/maven/plugin.xml"))
                .get(0)
                .toString();
        Map<Element, List<List<String>>> goals = new LinkedHashMap<>();
        for (Element goal : all(
                DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(descriptor)
                        .getDocumentElement(),
                "mojo")) {
            if (!text(goal, "goal").equals("help")) {
                goals.put(
                        goal,
                        all(goal, "parameter").stream()
                                .filter(parameter -> text(parameter, "editable").equals("true"))
                                .map(parameter -> parameter(goal, parameter))
                                .toList());
            }
        }
        List<List<String>> common = new ArrayList<>(goals.values().iterator().next());
        goals.values().forEach(common::retainAll);
        List<String> head = List.of("Parameter", "Property", "Default", "Meaning");
        StringBuilder text = new StringBuilder("Every goal has these:\n\n" + table(head, common));
        goals.forEach((goal, parameters) -> text.append("\n### inlay:")
                .append(text(goal, "goal"))
                .append("\n\n")
                .append(prose(text(goal, "description")))
                .append("\n")
                .append(table(
                                head,
                                parameters.stream()
                                        .filter(row -> !common.contains(row))
                                        .toList())
                        .replaceFirst("^\\|", "\n|")));
        return text.toString();
    }

    private static List<String> parameter(Element goal, Element parameter) {
        String name = text(parameter, "name");
        Optional<Element> configured = all(goal, "configuration").stream()
                .flatMap(configuration -> all(configuration, name).stream())
                .findFirst();
        return List.of(
                code(name),
                code(configured
                        .map(each -> each.getTextContent().replaceAll("^\\$\\{|}$", ""))
                        .orElse("")),
                code(configured.map(each -> each.getAttribute("default-value")).orElse("")),
                prose(text(parameter, "description")));
    }

    static String settings() throws Exception {
        StringBuilder text = new StringBuilder();
        for (Element element : all(
                DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(Schema.bytes()))
                        .getDocumentElement(),
                "xs:element")) {
            if (element.hasAttribute("name")) {
                text.append("\n### `<")
                        .append(element.getAttribute("name"))
                        .append(">`\n\n")
                        .append(prose(text(element, "xs:documentation")))
                        .append("\n")
                        .append(table(
                                        List.of("Attribute", "Meaning"),
                                        all(element, "xs:attribute").stream()
                                                .map(Manual::attribute)
                                                .toList())
                                .replaceFirst("^\\|", "\n|"));
            }
        }
        return text.substring(1);
    }

    private static List<String> attribute(Element attribute) {
        String values = attribute.getAttribute("type").equals("xs:boolean")
                ? "`true`, `false`"
                : all(attribute, "xs:enumeration").stream()
                        .map(value -> code(value.getAttribute("value")))
                        .collect(Collectors.joining(", "));
        String required = attribute.getAttribute("use").equals("required") ? " (required)" : "";
        String choice = values.isEmpty() ? "" : " One of " + values + ".";
        return List.of(
                code(attribute.getAttribute("name")) + required, prose(text(attribute, "xs:documentation")) + choice);
    }

    static String messages() {
        Map<String, List<Rule>> stages = RuleCatalog.all().stream()
                .collect(Collectors.groupingBy(
                        rule -> ((Enum<?>) rule).getDeclaringClass().getSimpleName(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return stages.entrySet().stream()
                .map(stage -> "## "
                        + STAGES.getOrDefault(stage.getKey(), stage.getKey().replace("Rule", "")) + "\n\n"
                        + table(
                                List.of("Id", "Severity", "Cause", "Remedy"),
                                stage.getValue().stream()
                                        .map(rule -> List.of(
                                                code(rule.id()),
                                                rule.severity().id(),
                                                prose(rule.cause()),
                                                prose(rule.remedy())))
                                        .toList()))
                .collect(Collectors.joining("\n"));
    }

    static String ignored() {
        Map<String, List<String>> byAdvice = new LinkedHashMap<>();
        new TreeMap<>(DitaParameters.equivalents())
                .forEach((name, advice) -> byAdvice.computeIfAbsent(advice, unused -> new ArrayList<>())
                        .add(code(name)));
        return table(
                List.of("Ignored", "Instead"),
                byAdvice.entrySet().stream()
                        .map(each -> List.of(String.join(", ", each.getValue()), prose(each.getKey())))
                        .toList());
    }

    private static String table(List<String> head, List<List<String>> rows) {
        return rows.isEmpty()
                ? ""
                : row(head) + "|---".repeat(head.size()) + "|\n"
                        + rows.stream().map(Manual::row).collect(Collectors.joining());
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    /** On one line, with each tag as code, so that Markdown does not take it for HTML. */
    private static String prose(String text) {
        return Pattern.compile("`[^`]*`|<[^<>]+>")
                .matcher(text.replace("%n", " ").replaceAll("\\s+", " ").strip())
                .replaceAll(found ->
                        Matcher.quoteReplacement(found.group().startsWith("`") ? found.group() : code(found.group())));
    }

    private static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }

    private static List<Element> all(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    private static String text(Element parent, String name) {
        return all(parent, name).stream()
                .findFirst()
                .map(Element::getTextContent)
                .orElse("");
    }
}
