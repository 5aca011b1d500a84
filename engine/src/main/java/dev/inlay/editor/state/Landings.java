package dev.inlay.editor.state;

import dev.inlay.resolve.Publication;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.KeySpace;
import dev.inlay.resolve.page.Copy;
import dev.inlay.resolve.page.PageLayout;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Origin;
import dev.inlay.source.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the elements of one source file land in each context, read from the marks that the resolver leaves. */
public final class Landings {
    /**
     * What took the place of a reference, at one place in one context.
     *
     * @param content several elements for a range
     */
    public record Landing(Publication publication, Reference reference, List<Element> content) {}

    private final String file;
    private final Map<Integer, List<Landing>> byLine = new HashMap<>();
    private final Map<Origin, Set<String>> contexts = new HashMap<>();
    private final Map<String, List<Copy>> copies = new HashMap<>();
    private final Map<String, Set<KeySpace>> scopes = new HashMap<>();

    Landings(String file, List<Publication> publications) {
        this.file = file;
        for (Publication publication : publications) {
            if (publication.read().contains(file)) {
                noteCopies(publication);
                note(publication.map(), null, publication);
                for (PageLayout page : publication.layout().published()) {
                    if (page.allParts().stream()
                            .anyMatch(part -> part.copy().read().contains(file))) {
                        note(page.page().root(), null, publication);
                    }
                }
            }
        }
    }

    private void note(Element element, @Nullable Element previous, Publication publication) {
        if (Publication.isLinkText(element)) {
            return;
        }
        published(element.origin(), publication);
        Origin referrer = null;
        for (Reference reference : element.references()) {
            published(reference.from(), publication);
            // An element may leave several marks, one for each key on the way. The first is what it names.
            if (reference.from().file().equals(file) && !reference.from().equals(referrer)) {
                boolean continuesRange = previous != null
                        && previous.references().stream()
                                .anyMatch(other -> other.from().equals(reference.from()));
                land(reference, element, continuesRange, publication);
            }
            referrer = reference.from();
        }
        Element before = null;
        for (Node child : element.children()) {
            if (child instanceof Element inner) {
                note(inner, before, publication);
                before = inner;
            }
        }
    }

    private void published(Origin origin, Publication publication) {
        if (origin.file().equals(file)) {
            contexts.computeIfAbsent(origin, key -> new LinkedHashSet<>())
                    .add(publication.context().name());
        }
    }

    private void land(Reference reference, Element element, boolean continuesRange, Publication publication) {
        List<Landing> line = byLine.computeIfAbsent(reference.from().line(), key -> new ArrayList<>());
        for (int i = line.size() - 1; continuesRange && i >= 0; i--) {
            if (line.get(i).reference.from().equals(reference.from())) {
                line.get(i).content.add(element);
                return;
            }
        }
        line.add(new Landing(publication, reference, new ArrayList<>(List.of(element))));
    }

    /** Those of the references that start on a line, counted from 1. */
    public List<Landing> onLine(int line) {
        return byLine.getOrDefault(line, List.of());
    }

    /** The contexts that publish a source element, or what it refers to. */
    public Set<String> contexts(Element source) {
        return contexts.getOrDefault(source.origin(), Set.of());
    }

    /** The copies of topics in a context that hold the file, or else that reuse from it. */
    public List<Copy> copies(Publication publication) {
        return copies.getOrDefault(publication.context().name(), List.of());
    }

    /** The key scopes in which a context reads the file; its root scope where it does not. */
    public Set<KeySpace> scopes(Publication publication) {
        Set<KeySpace> found = scopes.getOrDefault(publication.context().name(), Set.of());
        return found.isEmpty() ? Set.of(publication.layout().root().branch().scope()) : found;
    }

    private void noteCopies(Publication publication) {
        List<Copy> reading = publication.layout().copies().stream()
                .filter(copy -> copy.read().contains(file))
                .toList();
        List<Copy> own = reading.stream()
                .filter(copy -> copy.identity().source().equals(file))
                .toList();
        List<Copy> chosen = own.isEmpty() ? reading : own;
        Set<KeySpace> spaces = new LinkedHashSet<>();
        chosen.forEach(copy -> spaces.add(copy.identity().scope()));
        for (Branch branch : publication.layout().tree().branches()) {
            if (branch.element().origin().file().equals(file)) {
                spaces.add(branch.scope());
            }
        }
        copies.put(publication.context().name(), chosen);
        scopes.put(publication.context().name(), spaces);
    }
}
