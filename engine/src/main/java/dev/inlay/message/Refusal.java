package dev.inlay.message;

import java.util.List;
import java.util.stream.Collectors;

/** Ends a run that cannot go on. The command and the plugin print its text, never its stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int exitCode;

    private final transient List<Message> messages;

    private Refusal(String text, int exitCode) {
        this(text, exitCode, List.of());
    }

    private Refusal(String text, int exitCode, List<Message> messages) {
        super(text, null, false, false);
        this.exitCode = exitCode;
        this.messages = List.copyOf(messages);
    }

    /** The call itself is wrong: exit 2. */
    public static Refusal wrongCall(String what, String remedy) {
        return new Refusal("error: " + what + "\n  " + remedy, 2);
    }

    /** The content or the machine stands in the way: exit 1. */
    public static Refusal of(String what, String remedy) {
        return new Refusal("error: " + what + "\n  " + remedy, 1);
    }

    /** The same, for faults that have a place. */
    public static Refusal of(List<Message> messages) {
        return new Refusal(messages.stream().map(Message::format).collect(Collectors.joining("\n")), 1, messages);
    }

    public int exitCode() {
        return exitCode;
    }

    /** The faults that have a place; none for any other refusal. */
    public List<Message> messages() {
        return messages;
    }
}
