package dev.inlay.editor.action;

import dev.inlay.editor.answer.Cursor;
import dev.inlay.editor.answer.Destination;
import dev.inlay.editor.answer.Pointer;
import dev.inlay.editor.state.Client;
import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Located;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedAttribute;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.rewrite.Move;
import dev.inlay.rules.rewrite.Result;
import dev.inlay.source.Address;
import dev.inlay.source.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * The id, key or file that a writer renames, by {@code move}.
 *
 * @param span the name, as it stands at the cursor
 */
public record Renaming(Unit unit, Span span) {
    /** Empty where the cursor is on nothing that has a name. */
    public static Optional<Renaming> at(Cursor cursor) {
        Optional<Pointer> pointer = cursor.pointer();
        if (pointer.isPresent()) {
            return inReference(cursor, pointer.get());
        }
        return cursor.attribute()
                .or(() -> cursor.element()
                        .attribute("id")
                        .filter(id -> cursor.element().isInStartTag(cursor.offset())))
                .flatMap(attribute -> inDefinition(cursor, attribute));
    }

    private static Optional<Renaming> inDefinition(Cursor cursor, TypedAttribute attribute) {
        Span value = attribute.valueSpan();
        if (value == null || attribute.value().isEmpty()) {
            return Optional.empty();
        }
        if (attribute.name().equals("keys")) {
            Span key = attribute.tokenAt(Math.max(cursor.offset(), value.start()));
            return Optional.of(new Renaming(Unit.ofKey(cursor.text().text(key)), key));
        }
        return cursor.outward().stream()
                .findFirst()
                .filter(located -> attribute.name().equals("id"))
                .map(Located::element)
                .map(element -> element.origin().unit())
                .map(unit -> new Renaming(unit, value));
    }

    private static Optional<Renaming> inReference(Cursor cursor, Pointer pointer) {
        Span whole = pointer.span();
        String typed = cursor.text().text(whole);
        int mark = typed.indexOf(pointer.isKey() ? '/' : '#');
        if (mark < 0 || (mark > 0 && cursor.offset() <= whole.start() + mark)) {
            Span first = mark < 0 ? whole : new Span(whole.start(), whole.start() + mark);
            return pointer.isKey() ? Optional.of(key(cursor, first)) : file(cursor, pointer, first);
        }
        int slash = typed.lastIndexOf('/');
        boolean isOnTopic = slash > mark && cursor.offset() <= whole.start() + slash;
        Span id = isOnTopic
                ? new Span(whole.start() + mark + 1, whole.start() + slash)
                : new Span(whole.start() + Math.max(mark, slash) + 1, whole.end());
        List<Unit> units = Destination.of(cursor.view(), pointer).stream()
                .flatMap(destination -> Optional.ofNullable(destination.target()).stream())
                .map(Destination.Place::unit)
                .map(unit -> isOnTopic ? new Unit(unit.file(), unit.fragment().split("/", -1)[0]) : unit)
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw Refusal.of(
                    "the reference leads to " + units.size() + " units, by context",
                    "Rename each where it is defined.");
        }
        return units.stream().findFirst().map(unit -> new Renaming(unit, id));
    }

    /** Of a key that is named with its scopes, only its own name is renamed. */
    private static Renaming key(Cursor cursor, Span span) {
        String typed = cursor.text().text(span);
        Pointer name = new Pointer(cursor.text(), cursor.element(), "keyref", span);
        String own = Destination.of(cursor.view(), name).stream()
                .flatMap(destination -> Optional.ofNullable(destination.key()).stream())
                .map(key -> key.unit()
                        .fragment()
                        .substring(key.definition().scope().path().length()))
                .filter(typed::endsWith)
                .findFirst()
                .orElse(typed);
        return new Renaming(Unit.ofKey(own), new Span(span.end() - own.length(), span.end()));
    }

    private static Optional<Renaming> file(Cursor cursor, Pointer pointer, Span span) {
        return cursor.view()
                .documents()
                .existing(Address.of(cursor.path(), pointer.value()).file())
                .filter(file -> !Address.isExternal(pointer.value()))
                .map(file -> new Renaming(Unit.ofFile(file), span));
    }

    /**
     * The proved edit that gives it a new name.
     *
     * @param name a file's is relative to the file with the cursor, as the old one is typed
     */
    public WorkspaceEdit to(String name, Cursor cursor, Client client, Call call) {
        View view = cursor.view();
        if (unit.fragment().isEmpty()) {
            Map<String, String> moved =
                    Map.of(unit.file(), Address.of(cursor.path(), name).file());
            return references(view, client, call, moved).rename(moved).edit();
        }
        view.refuseIfUnfinished();
        return EditWriter.of(view, client, Move.plan(view.repo(), call, unit.toString(), name));
    }

    /**
     * What must change in the references, before the editor itself renames some files or folders.
     *
     * @param moved from old paths to new ones
     */
    public static WorkspaceEdit before(View view, Client client, Call call, Map<String, String> moved) {
        return references(view, client, call, moved).edit();
    }

    private static EditWriter references(View view, Client client, Call call, Map<String, String> moved) {
        view.refuseIfUnfinished();
        Snapshot state = Snapshot.of(view.repo(), List.of());
        Set<String> files = new TreeSet<>();
        Map<String, String> renamed = new LinkedHashMap<>();
        for (Map.Entry<String, String> move : moved.entrySet()) {
            Result result =
                    Move.plan(state.repo(), call, absolute(view, move.getKey()), absolute(view, move.getValue()));
            state = result.state();
            files.addAll(result.files());
            for (String file : result.files()) {
                if ((file + "/").startsWith(move.getKey() + "/")) {
                    renamed.put(
                            file, move.getValue() + file.substring(move.getKey().length()));
                }
            }
        }
        if (!renamed.values().stream().allMatch(state.sources()::exists)) {
            throw Refusal.wrongCall("the new name is a folder's", "Give the file's whole new path.");
        }
        return new EditWriter(view, client).add(state, files, renamed);
    }

    /** A relative path might be read from the server's current folder. */
    private static String absolute(View view, String path) {
        return view.repo().root().resolve(path).toString();
    }
}
