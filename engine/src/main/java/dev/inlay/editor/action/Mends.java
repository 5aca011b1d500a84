package dev.inlay.editor.action;

import dev.inlay.editor.answer.Diagnostics;
import dev.inlay.editor.state.Client;
import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedAttribute;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.editor.text.TypedText;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.source.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;

/** Puts the name that a message offers in place of a near miss. Its proof is that the message then goes. */
final class Mends {
    private static final Pattern OFFER = Pattern.compile("Did you mean '(.+?)'\\?");

    /** The pieces of a value that can be misspelt alone: all of it; a file or a fragment; a key or an id; an item of a list. */
    private static final List<Pattern> PIECES = Stream.of("(?s).+", "[^#]+", "[^#/]+", "[^\\s()]+")
            .map(Pattern::compile)
            .toList();

    private Mends() {}

    static List<CodeAction> at(View view, Client client, TypedText text, Span selection) {
        List<CodeAction> actions = new ArrayList<>();
        for (Message message : messages(view, text)) {
            Matcher offer = OFFER.matcher(message.remedy());
            if (offer.find() && isOnItsLines(selection, text, message)) {
                tags(text, message).stream()
                        .flatMap(element -> mended(text, element, offer.group(1)).stream())
                        .filter(mended -> isGone(message, view, new TypedText(text.path(), mended)))
                        .findFirst()
                        .map(mended -> action(offer.group(1), new EditWriter(view, client).change(text, mended)))
                        .ifPresent(actions::add);
            }
        }
        return actions.stream().distinct().toList();
    }

    private static List<Message> messages(View view, TypedText text) {
        return Diagnostics.messages(view).stream()
                .filter(message -> message.location().file().equals(text.path()))
                .toList();
    }

    private static boolean isOnItsLines(Span selection, TypedText text, Message message) {
        Span tag = text.spanAt(message.location());
        Span last = text.line(text.position(tag.end()).getLine());
        return selection.overlaps(
                new Span(text.line(message.location().line() - 1).start(), last.end()));
    }

    /** The start tag that a message is about; in Markdown, any reference on its line. */
    private static List<TypedElement> tags(TypedText text, Message message) {
        Span line = text.line(Math.max(0, message.location().line() - 1));
        return text.elementAt(message.location())
                .map(List::of)
                .orElseGet(() -> text.markup().document().children().stream()
                        .filter(element ->
                                text.isMarkdown() && element.startTag().overlaps(line))
                        .toList());
    }

    /** The whole text, for each part of a tag that the right name could be meant for. */
    private static List<String> mended(TypedText text, TypedElement element, String right) {
        List<String> texts = new ArrayList<>();
        if (isNear(element.name(), right) && !text.isMarkdown()) {
            String closed = element.endTag()
                    .map(tag -> replaced(text.text(), tag, "</" + right + ">"))
                    .orElse(text.text());
            texts.add(replaced(closed, element.nameSpan(), right));
        }
        // A message names a file from the top of the doc repo.
        List<String> spellings = List.of(right, Address.relative(text.path(), Address.encode(right)));
        for (TypedAttribute attribute : element.attributes()) {
            if (isNear(attribute.name(), right) && element.attribute(right).isEmpty()) {
                texts.add(replaced(text.text(), attribute.nameSpan(), right));
            }
            for (Span piece : pieces(attribute)) {
                spellings.stream()
                        .filter(spelling -> isNear(text.text(piece), spelling))
                        .forEach(spelling -> texts.add(replaced(text.text(), piece, TypedAttribute.escape(spelling))));
            }
        }
        return texts.stream().distinct().toList();
    }

    private static List<Span> pieces(TypedAttribute attribute) {
        Span value = attribute.valueSpan();
        if (value == null) {
            return List.of();
        }
        return PIECES.stream()
                .flatMap(piece -> piece.matcher(attribute.typed()).results())
                .map(match -> new Span(value.start() + match.start(), value.start() + match.end()))
                .distinct()
                .toList();
    }

    /** By a slip of typing; or by the last step alone, as for a file in another folder or a key in another scope. */
    private static boolean isNear(String wrong, String right) {
        String last = wrong.substring(wrong.lastIndexOf('/') + 1);
        boolean sameEnd = ("/" + right).endsWith("/" + last) || right.endsWith("." + last);
        return !wrong.equals(right)
                && !last.isEmpty()
                && (sameEnd || NearMiss.nearest(wrong, List.of(right)).isPresent());
    }

    private static String replaced(String text, Span span, String replacement) {
        return text.substring(0, span.start()) + replacement + text.substring(span.end());
    }

    private static boolean isGone(Message message, View view, TypedText mended) {
        Optional<Message> again = messages(view.with(mended), mended).stream()
                .filter(other -> other.location().equals(message.location())
                        && other.rule().equals(message.rule()))
                .filter(other -> other.text().equals(message.text())
                        || !messages(view, mended).contains(other))
                .findFirst();
        return again.isEmpty();
    }

    private static CodeAction action(String right, EditWriter change) {
        CodeAction action = new CodeAction("Change to '" + right + "'");
        action.setKind(CodeActionKind.QuickFix);
        action.setIsPreferred(true);
        action.setEdit(change.edit());
        return action;
    }
}
