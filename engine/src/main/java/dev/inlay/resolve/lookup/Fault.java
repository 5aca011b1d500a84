package dev.inlay.resolve.lookup;

import dev.inlay.message.Message;
import dev.inlay.message.Rule;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Text;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/** A reference that cannot be followed. Whoever catches it reports it and marks the gap. */
public final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Message> messages;

    public Fault(List<Message> messages) {
        super(null, null, false, false);
        this.messages = messages;
    }

    public Fault(Rule rule, Element at, String text) {
        this(rule, at, text, "");
    }

    /** @param offer a near miss, or empty */
    public Fault(Rule rule, Element at, String text, String offer) {
        this(List.of(Message.of(rule, at.location(), text, offer + rule.remedy())));
    }

    public List<Message> messages() {
        return messages;
    }

    /** The same fault where only a link is at stake. */
    public Fault asDeadLink() {
        return new Fault(messages.stream()
                .map(message -> Message.of(ResolveRule.DEAD_LINK, message.location(), message.text(), message.remedy()))
                .toList());
    }

    /** The referring element with its own content, and a mark for what is missing. */
    public Element gap(Element referrer) {
        List<Node> children = new ArrayList<>(referrer.children());
        children.add(Vocabulary.create(
                        "required-cleanup",
                        referrer.origin(),
                        List.of(new Text(messages.get(0).text())))
                .with("outputclass", "inlay-gap"));
        return referrer.withChildren(children);
    }
}
