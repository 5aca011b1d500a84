package dev.inlay.resolve.content;

import dev.inlay.resolve.lookup.Fault;
import dev.inlay.source.Element;
import java.util.Optional;

/** Resolves keys that lead into other publications (DITA 1.3, 2.3.4.5). */
public interface PeerLinks {
    /** The element as a link, if its key starts with the scope of a peer map. */
    Optional<Element> link(Element element, String keyref, Frame frame) throws Fault;
}
