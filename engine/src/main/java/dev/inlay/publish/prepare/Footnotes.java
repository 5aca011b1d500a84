package dev.inlay.publish.prepare;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import org.jspecify.annotations.Nullable;

/** Footnotes: at the end of a web page, at the foot of a printed one, and in print under the table that they are in. */
final class Footnotes {
    private Footnotes() {}

    /** A footnote with an id shows only where a link calls for it (DITA 1.3, {@code fn}). */
    static @Nullable Tag inPlace(PageContent content, Element note) {
        return note.has("id") || content.isQuote() ? null : set(content, note, "");
    }

    /** The mark for a link to a footnote. The note is set once however often it is called. */
    static Tag called(PageContent content, Target target) {
        String address = Addresses.of(target);
        Tag first = content.numbering().footnotes().get(address);
        return first == null ? set(content, target.element(), address) : mark(content, first);
    }

    private static Tag set(PageContent content, Element note, String address) {
        PageContent.Scope scope = content.scope();
        String callout = note.attribute("callout", "").strip();
        Tag body = content.open("fn", note)
                .set(
                        "number",
                        callout.isEmpty() ? Integer.toString(content.numbering().next("fn")) : callout);
        if (!body.has("id")) {
            body.set("id", content.newId("fntarg_" + content.numbering().next("note")));
        }
        content.numbering().footnotes().put(address, body);
        Tag mark = mark(content, body)
                .set("id", content.newId("fnsrc_" + content.numbering().next("mark")));
        body.set("back", "#" + Address.encode(mark.get("id"))).child("label").add(body.get("number"));
        Tag notes = scope.notes();
        (notes == null ? mark : notes).add(body);
        // A formatter cannot set a footnote from within another, so such notes follow the one that holds them.
        Tag inner = notes == null ? new Tag("footnotes") : notes;
        content.within(scope.keepingSpace(false).linked(false).noting(inner), () -> content.fill(body, note));
        if (notes == null && !inner.children().isEmpty()) {
            body.add(inner);
        }
        return mark;
    }

    private static Tag mark(PageContent content, Tag body) {
        Tag mark = new Tag("fn-ref")
                .set("href", content.scope().inLink() ? null : content.href(content.address(body.get("id"))));
        mark.child("callout").add(body.get("number"));
        return mark;
    }
}
