package dev.inlay.editor.answer;

import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Located;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Use;
import dev.inlay.resolve.filter.Filter;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** What a reference says in each context, who uses the unit under the cursor, and which contexts exclude its text. */
public final class Hovers {
    private final Cursor cursor;
    private final View view;
    private final boolean markdown;
    private final List<String> paragraphs = new ArrayList<>();

    private Hovers(Cursor cursor, boolean markdown) {
        this.cursor = cursor;
        this.view = cursor.view();
        this.markdown = markdown;
    }

    /**
     * What there is to say of the place at a cursor.
     *
     * @param writer the names under which the person asking owns uses
     */
    public static Optional<Hover> at(Cursor cursor, List<String> writer, boolean markdown) {
        Hovers hover = new Hovers(cursor, markdown);
        Optional<Pointer> pointer = cursor.nearestPointer();
        pointer.ifPresent(hover::describe);
        List<Located> outward = cursor.outward();
        if (!outward.isEmpty() && !outward.get(0).element().type().base().isEmpty()) {
            if (pointer.isEmpty() || cursor.element().attribute("keys").isPresent()) {
                hover.count(writer);
            }
            hover.exclusions(outward);
        }
        if (hover.paragraphs.isEmpty()) {
            return Optional.empty();
        }
        String kind = markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT;
        return Optional.of(new Hover(new MarkupContent(kind, String.join("\n\n", hover.paragraphs))));
    }

    private void describe(Pointer pointer) {
        Renditions.of(view, pointer).forEach((rendition, contexts) -> {
            List<String> parts = new ArrayList<>();
            if (!contexts.isEmpty()) {
                parts.add(strong(String.join(", ", contexts) + ":"));
            }
            if (!rendition.text().isEmpty()) {
                parts.add(plain(rendition.text()));
            }
            if (!rendition.source().isEmpty()) {
                parts.add(plain("→ " + rendition.source()));
            }
            paragraphs.add(String.join(" ", parts));
        });
    }

    private void count(List<String> writer) {
        List<Unit> units = Subjects.at(cursor);
        List<Use> uses = units.stream()
                .flatMap(unit -> view.backpointers().uses(unit).stream())
                .toList();
        if (!uses.isEmpty()) {
            UseCount count = new UseCount(uses, view.backpointers().ownership(), writer);
            String names = units.stream().map(Unit::toString).collect(Collectors.joining(", "));
            paragraphs.add(plain(names + ": ") + strong(count.label()));
            paragraphs.add(plain("Used in: " + count.contexts()));
        }
    }

    private void exclusions(List<Located> outward) {
        Set<String> publishing =
                view.landings(cursor.path()).contexts(outward.get(0).element());
        List<String> whole = new ArrayList<>();
        List<String> partly = new ArrayList<>();
        for (Publication publication : view.publications()) {
            List<Filter> filters = filters(publication);
            long excluding = filters.stream()
                    .filter(filter -> outward.stream().map(Located::element).anyMatch(filter::excludes))
                    .count();
            String name = publication.context().name();
            if (excluding > 0) {
                (excluding < filters.size() || publishing.contains(name) ? partly : whole).add(name);
            }
        }
        if (!whole.isEmpty()) {
            paragraphs.add(strong("Excluded in:") + " " + plain(String.join(", ", whole)));
        }
        if (!partly.isEmpty()) {
            paragraphs.add(strong("Excluded in some branches of:") + " " + plain(String.join(", ", partly)));
        }
    }

    /** Those that the file goes through in a context: its own, or those of its branches. */
    private List<Filter> filters(Publication publication) {
        List<Filter> ofCopies = view.landings(cursor.path()).copies(publication).stream()
                .map(copy -> copy.identity().filter())
                .distinct()
                .toList();
        return ofCopies.isEmpty() ? List.of(publication.layout().root().branch().filter()) : ofCopies;
    }

    private String strong(String text) {
        return markdown ? "**" + plain(text) + "**" : text;
    }

    /** A writer's text must not become a link, a picture or HTML. */
    private String plain(String text) {
        String line = text.replaceAll("\\s+", " ");
        return markdown ? line.replaceAll("[\\\\`*_\\[\\]<>&~|$]|^[#+-]", "\\\\$0") : line;
    }
}
