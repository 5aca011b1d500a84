package dev.inlay.cache;

import dev.inlay.message.Message;
import dev.inlay.message.Rule;
import dev.inlay.message.Severity;
import java.util.List;

/** Stores messages of some known rules. */
public record MessageCodec(List<? extends Rule> rules) {
    public boolean canWrite(List<Message> messages) {
        return messages.stream().map(Message::rule).allMatch(rules::contains);
    }

    public void write(List<Message> messages, CacheWriter out) {
        out.list(messages, message -> {
            out.count(rules.indexOf(message.rule()));
            out.name(message.severity().name());
            TreeCodec.write(message.location(), out);
            out.name(message.text());
            out.name(message.remedy());
            out.names(message.contexts());
        });
    }

    public List<Message> read(CacheReader in) {
        return in.list(() -> new Message(
                rules.get(in.count()),
                Severity.valueOf(in.name()),
                TreeCodec.location(in),
                in.name(),
                in.name(),
                in.names()));
    }
}
