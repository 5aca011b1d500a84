package dev.inlay.message;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** One thing to tell the user, with the contexts that it occurs in. */
public record Message(
        Rule rule, Severity severity, Location location, String text, String remedy, List<String> contexts) {

    /** A message at its rule's own severity, in no context yet. */
    public static Message of(Rule rule, Location location, String text, String remedy) {
        return new Message(rule, rule.severity(), location, text, remedy, List.of());
    }

    /** The same, with the rule's general remedy. */
    public static Message of(Rule rule, Location location, String text) {
        return of(rule, location, text, rule.remedy());
    }

    public Message in(List<String> names) {
        return new Message(rule, severity, location, text, remedy, names);
    }

    public Message at(Severity other) {
        return new Message(rule, other, location, text, remedy, contexts);
    }

    /** Each message once, in the order of the sources, naming every context that it occurs in. */
    public static List<Message> merged(Collection<Message> messages) {
        Map<Message, Set<String>> found = new HashMap<>();
        for (Message message : messages) {
            found.computeIfAbsent(message.in(List.of()), m -> new TreeSet<>()).addAll(message.contexts);
        }
        return found.entrySet().stream()
                .map(entry -> entry.getKey().in(List.copyOf(entry.getValue())))
                .sorted(Comparator.comparing(Message::location)
                        .thenComparing(Message::text)
                        .thenComparing(Message::remedy))
                .toList();
    }

    /** The lines that a user reads. */
    public String format() {
        String remedyLines = remedy.isEmpty() ? "" : "\n  " + remedy.replace("\n", "\n  ");
        String contextLine = contexts.isEmpty() ? "" : "\n  In: " + String.join(", ", contexts);
        return location + ": " + severity.id() + ": " + text + " [" + rule.id() + "]" + remedyLines + contextLine;
    }
}
