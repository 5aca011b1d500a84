package dev.inlay.validate;

import dev.inlay.config.Discovery;
import dev.inlay.source.Address;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.SourceText;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The conditions that a whole doc repo knows. It is asked only about what looks like a slip, and reads nothing before that. */
final class RepoConditions {
    private static final Set<String> MARKUP =
            Set.of("dita", "ditamap", "bookmap", "mditamap", "xml", "md", "dtd", "ent", "mod", "rng");

    private final Documents documents;
    private @Nullable List<Element> rules;

    RepoConditions(Documents documents) {
        this.documents = documents;
    }

    /** Whether any DITAVAL has a rule for an attribute. */
    boolean filters(String attribute) {
        return rules().stream()
                .anyMatch(rule -> rule.attribute("att", "").strip().equals(attribute));
    }

    /** How many DITAVAL rules name a value. */
    long rulesFor(String attribute, String value) {
        return rules().stream()
                .filter(rule -> rule.attribute("att", "").strip().equals(attribute)
                        && rule.attribute("val", "").strip().equals(value))
                .count();
    }

    /** Whether any source has or declares an attribute, or a group of values, of this name. */
    boolean isWritten(String name) {
        String quoted = Pattern.quote(name);
        Pattern written = Pattern.compile(
                "\\s" + quoted + "\\s*=\\s*[\"']|[\\s\"')]" + quoted + "\\(|props[ /]" + quoted + "\\b");
        return documents.sources().files().stream()
                .filter(file -> MARKUP.contains(Address.extension(file)))
                .map(this::text)
                .anyMatch(text -> text.contains(name) && written.matcher(text).find());
    }

    private String text(String file) {
        try {
            return SourceText.decode(documents.sources().read(file)).text();
        } catch (IOException | SourceText.Undecodable unreadable) {
            return "";
        }
    }

    private List<Element> rules() {
        if (rules == null) {
            rules = Discovery.filters(documents.sources()).stream()
                    .flatMap(file -> documents.get(file).root().stream())
                    .flatMap(val -> val.elements().stream())
                    .toList();
        }
        return rules;
    }
}
