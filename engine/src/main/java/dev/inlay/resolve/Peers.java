package dev.inlay.resolve;

import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.resolve.content.Frame;
import dev.inlay.resolve.content.Hrefs;
import dev.inlay.resolve.content.PeerLinks;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.resolve.page.Links;
import dev.inlay.source.Address;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Tokens;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Links into other publications, through the keys of peer maps (DITA 1.3, 2.3.4.5). */
final class Peers implements PeerLinks {
    /** @param publication that of the context whose root the peer map is */
    private record Peer(
            Branch reference, String map, @Nullable Publication publication) {}

    private final Context context;
    private final List<Peer> peers = new ArrayList<>();

    /** Of several contexts with the peer's map, one with the same filters is meant, else the first. */
    Peers(List<Branch> references, Documents documents, Context context, List<Context> contexts) {
        this.context = context;
        Map<Context, Publication> resolved = new HashMap<>();
        for (Branch reference : references) {
            String map = Address.of(
                            reference.element().origin().file(),
                            reference.element().attribute("href", ""))
                    .file();
            Optional<Context> other = contexts.stream()
                    .filter(candidate -> candidate.map().equals(map) && Objects.equals(candidate.rev(), context.rev()))
                    .min(Comparator.comparing(candidate -> !candidate.filters().equals(context.filters())));
            peers.add(new Peer(
                    reference,
                    map,
                    other.filter(found -> reference.element().has("keyscope"))
                            .map(found ->
                                    resolved.computeIfAbsent(found, key -> Resolver.resolve(documents, key, List.of())))
                            .orElse(null)));
        }
    }

    @Override
    public Optional<Element> link(Element element, String keyref, Frame frame) throws Fault {
        for (Peer peer : peers) {
            for (String name : Tokens.of(peer.reference.element().attribute("keyscope"))) {
                String qualified = peer.reference.scope().path() + name + ".";
                if (keyref.startsWith(qualified)) {
                    return Optional.of(link(element, keyref.substring(qualified.length()), peer));
                }
                if (keyref.startsWith(name + ".") && peer.reference.scope().encloses(frame.keys())) {
                    return Optional.of(link(element, keyref.substring(name.length() + 1), peer));
                }
            }
        }
        return Optional.empty();
    }

    private Element link(Element element, String keyref, Peer peer) throws Fault {
        Publication other = peer.publication;
        if (other == null) {
            throw new Fault(List.of(Message.of(
                    ResolveRule.DEAD_LINK,
                    element.location(),
                    "the key '" + keyref + "' is in the peer map '" + peer.map + "', which no context builds",
                    "Add a context for that map to inlay.xml, and build with `inlay build`.")));
        }
        String name = other.context().name();
        if (other.context().isPrivate() && !context.isPrivate()) {
            throw new Fault(
                    ResolveRule.DEAD_LINK,
                    element,
                    "the link leads from a public context into the private '" + name + "'");
        }
        Optional<Target> target = other.targetOfKey(keyref);
        if (target.isEmpty()) {
            throw new Fault(
                    ResolveRule.DEAD_LINK,
                    element,
                    "the context '" + name + "' publishes nothing under the key '" + keyref + "'",
                    NearMiss.offer(
                            Key.name(keyref),
                            other.keys().keySet().stream().map(Unit::fragment).toList()));
        }
        Element topic = target.get().topic();
        String fragment = topic.attribute("id", "") + (Key.element(keyref).isEmpty() ? "" : "/" + Key.element(keyref));
        Element link = element.with("scope", "peer")
                .with("format", "dita")
                .with(
                        "href",
                        new Address("../" + name + "/" + target.get().page().path(), fragment).href());
        Unit unit = Objects.requireNonNullElse(
                target.get().element().origin().unit(),
                Unit.ofFile(target.get().page().source()));
        return Hrefs.reaching(Links.labelled(link, topic), new Reference(Hrefs.kind(element), unit, element.origin()));
    }
}
