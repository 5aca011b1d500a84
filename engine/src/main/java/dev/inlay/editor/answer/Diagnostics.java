package dev.inlay.editor.answer;

import dev.inlay.editor.state.Buffer;
import dev.inlay.editor.state.LiveCheck;
import dev.inlay.editor.state.View;
import dev.inlay.editor.text.LineDiff;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedAttribute;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.editor.text.TypedText;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.rules.Finding;
import dev.inlay.rules.ForkRule;
import dev.inlay.source.SourceText;
import dev.inlay.validate.Slip;
import dev.inlay.validate.Validator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** What a build and the check would say, at its place in each file. */
public final class Diagnostics {
    private final View view;
    private final Map<String, List<Diagnostic>> byFile = new HashMap<>();

    private Diagnostics(View view) {
        this.view = view;
    }

    /** By file. */
    public static Map<String, List<Diagnostic>> of(View view, Optional<LiveCheck.Judged> judged) {
        Diagnostics all = new Diagnostics(view);
        messages(view).forEach(all::add);
        judged.ifPresent(check -> findings(check).forEach(finding -> all.add(finding, check)));
        return all.byFile;
    }

    /** What a build would say. A file that is half typed has only what keeps it from being read. */
    public static List<Message> messages(View view) {
        List<Message> messages = new ArrayList<>(view.unfinished());
        Set<String> halfTyped =
                messages.stream().map(message -> message.location().file()).collect(Collectors.toSet());
        inContent(view).stream()
                .filter(message -> !halfTyped.contains(message.location().file()))
                .forEach(messages::add);
        return messages;
    }

    /** With the settings applied. An open file is validated even if no context reads it. */
    private static List<Message> inContent(View view) {
        view.analysis().resolved();
        view.analysis().askQueries();
        List<Message> messages = new ArrayList<>(view.analysis().messagesSoFar());
        Validator validator = new Validator(view.documents());
        view.buffers().forEach((path, buffer) -> {
            if (isUnread(view, buffer)) {
                messages.addAll(view.documents().get(path).messages());
                validator.check(view.documents().get(path)).stream()
                        .map(Slip::message)
                        .forEach(messages::add);
            }
        });
        return view.repo().settings().apply(messages);
    }

    private static boolean isUnread(View view, Buffer buffer) {
        String path = buffer.typed().path();
        return buffer.isXml()
                && view.publications().stream()
                        .noneMatch(publication -> publication.read().contains(path));
    }

    /** Those of the fork rules. The check repeats the content's new faults, which are shown already. */
    public static List<Finding> findings(LiveCheck.Judged check) {
        return check.outcome().findings().stream()
                .filter(finding -> finding.brief().rule() instanceof ForkRule)
                .toList();
    }

    private void add(Message message) {
        add(message, span(view.text(message.location().file()), message), List.of(message.remedy()));
    }

    /** The commands that settle a finding are left out: the editor offers them as actions. */
    private void add(Finding finding, LiveCheck.Judged check) {
        List<String> lines = new ArrayList<>();
        if (finding.change() != null) {
            lines.addAll(finding.change().details());
        }
        lines.add(finding.brief().remedy());
        add(finding.brief(), span(finding, check), lines);
    }

    private void add(Message message, Span span, List<String> more) {
        List<String> lines = new ArrayList<>(List.of(message.text()));
        more.stream().filter(line -> !line.isBlank()).forEach(lines::add);
        if (!message.contexts().isEmpty() && !(message.rule() instanceof ForkRule)) {
            lines.add("In: " + String.join(", ", message.contexts()));
        }
        String file = message.location().file();
        byFile.computeIfAbsent(file, key -> new ArrayList<>())
                .add(new Diagnostic(
                        view.text(file).range(span),
                        String.join("\n", lines),
                        severity(message.severity()),
                        "inlay",
                        message.rule().id()));
    }

    private static DiagnosticSeverity severity(Severity severity) {
        return switch (severity) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            default -> DiagnosticSeverity.Information;
        };
    }

    /** The attribute that a message quotes, else the whole start tag. */
    public static Span span(TypedText text, Message message) {
        return text.elementAt(message.location()).stream()
                .flatMap(element -> element.attributes().stream())
                .filter(attribute -> message.text().contains("'" + attribute.name() + "'")
                        || message.text().contains("'" + attribute.value() + "'"))
                .findFirst()
                .map(TypedAttribute::span)
                .orElseGet(() -> text.spanAt(message.location()));
    }

    /** The edited lines of the element that a finding points at. */
    public static Span span(Finding finding, LiveCheck.Judged check) {
        Message message = finding.brief();
        TypedText text = check.view().text(message.location().file());
        Span start = text.spanAt(message.location());
        if (finding.change() == null) {
            return start;
        }
        Span element =
                text.elementAt(message.location()).map(TypedElement::span).orElse(start);
        String before = View.saved(check.review().comparison().before().sources(), text.path())
                .map(SourceText::text)
                .orElse("");
        List<Span> edited = LineDiff.between(before, text.text()).stream()
                .map(LineDiff.Hunk::after)
                .filter(lines -> lines.start() < element.end() && element.start() < lines.end())
                .toList();
        if (edited.isEmpty()) {
            return start;
        }
        Span lines = text.trimmed(new Span(
                Math.max(element.start(), edited.get(0).start()),
                Math.min(element.end(), edited.get(edited.size() - 1).end())));
        return lines.start() == lines.end() ? start : lines;
    }
}
