package dev.inlay.validate;

import dev.inlay.source.Document;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Optional;

/** A filter, as far as validation needs to know it. */
public interface Filtering {
    /** The filter around a branch filter. */
    Optional<Filtering> outer();

    /** The DITAVAL files that it adds to the {@link #outer} one. */
    List<Document> ditavals();

    /** Whether it excludes neither a source element nor an ancestor of it. */
    boolean keeps(Element element, Document document);

    /** Whether a subject scheme lists an attribute's values, and so reports the others itself. */
    boolean hasSchemeFor(String attribute);
}
