package dev.inlay.editor.complete;

import dev.inlay.editor.state.View;
import dev.inlay.resolve.Publication;
import dev.inlay.source.Address;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The conditions that a doc repo knows: from its DITAVALs, its subject schemes and its content. */
final class ConditionValues {
    private final View view;
    private final Document typedIn;

    ConditionValues(View view, Document typedIn) {
        this.view = view;
        this.typedIn = typedIn;
    }

    /** The standard ones, and those that a DITAVAL names. */
    Set<String> attributes() {
        Set<String> names = new LinkedHashSet<>(ConditionalAttributes.STANDARD);
        rules().map(rule -> rule.attribute("att", "")).forEach(names::add);
        names.remove("");
        return names;
    }

    Set<String> of(String attribute) {
        Set<String> values = new TreeSet<>();
        rules().filter(rule -> attribute.equals(rule.attribute("att")))
                .forEach(rule -> values.add(rule.attribute("val", "")));
        for (Publication publication : view.publications()) {
            values.addAll(publication.layout().root().branch().filter().scheme().values(attribute));
        }
        // In content, a value that no filter knows may be the very slip that is being typed over.
        if (values.isEmpty() || Address.extension(typedIn.path()).equals("ditaval")) {
            contentFiles()
                    .forEach(root -> root.walk(element -> values.addAll(Tokens.of(element.attribute(attribute)))));
        }
        values.remove("");
        return values;
    }

    private Stream<Element> rules() {
        return roots(List.of("ditaval")).flatMap(root -> root.elements().stream());
    }

    private Stream<Element> contentFiles() {
        return roots(List.of("dita", "ditamap")).filter(root -> !root.isInert());
    }

    private Stream<Element> roots(List<String> extensions) {
        return view.files().stream()
                .filter(file -> extensions.contains(Address.extension(file)) && !file.equals(typedIn.path()))
                .flatMap(file -> view.documents().get(file).root().stream());
    }
}
