package dev.inlay.rules.compare;

import dev.inlay.concurrent.Memo;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.filter.Flag;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What counts in resolved content: all that a reader gets. Ids and conditions count only through what they do, a picture
 * counts by its content, and text that a link draws from its target belongs to the link.
 */
public final class ResolvedView implements Reading.View {
    private static final Set<String> UNREAD = Set.of(
            "id",
            "rev",
            "xtrf",
            "xtrc",
            "domains",
            "specializations",
            "ditaarch:DITAArchVersion",
            "xsi:noNamespaceSchemaLocation");

    private final Units units;
    private final Publication publication;
    private final @Nullable Page page;
    private final Set<String> conditions;
    private final UnaryOperator<String> picture;
    private final UnaryOperator<String> link;
    private final Memo<Element, Reading> inert;

    /**
     * @param page null for the map
     * @param picture what stands for a picture, given its source file
     * @param link what stands for a local address
     * @param inert the readings that it shares with other views
     */
    ResolvedView(
            Units units,
            Publication publication,
            @Nullable Page page,
            Set<String> conditions,
            UnaryOperator<String> picture,
            UnaryOperator<String> link,
            Memo<Element, Reading> inert) {
        this.units = units;
        this.publication = publication;
        this.page = page;
        this.conditions = conditions;
        this.picture = picture;
        this.link = link;
        this.inert = inert;
    }

    @Override
    public Reading ofInert(Element element, Function<Element, Reading> reader) {
        return inert.get(element, reader);
    }

    @Override
    public SortedMap<String, String> attributes(Element element) {
        SortedMap<String, String> attributes = SOURCE.attributes(element);
        if (attributes.isEmpty() || !element.namespace().isEmpty()) {
            return attributes;
        }
        attributes
                .keySet()
                .removeIf(name -> UNREAD.contains(name) || conditions.contains(name) || name.startsWith("xmlns:"));
        for (String name : List.of("href", "data", "value")) {
            attributes.computeIfPresent(name, (key, href) -> address(element, href));
        }
        if (page != null) {
            attributes.putAll(page.passthrough(element));
            List<Flag> flags = page.flags(element);
            if (!flags.isEmpty()) {
                attributes.put("flag", flags.stream().map(this::describe).collect(Collectors.joining("; ")));
            }
        }
        return attributes;
    }

    /** Whether a picture or a filter has a say in how an element reads. */
    boolean drawsOnOtherFiles(Element element) {
        return showsFile(element)
                || (page != null
                        && !(page.flags(element).isEmpty()
                                && page.passthrough(element).isEmpty()));
    }

    private static boolean showsFile(Element element) {
        return element.is("topic/image") || element.is("topic/object") || element.is("topic/param");
    }

    private String address(Element element, String href) {
        if (Address.isExternal(href) || "external".equals(element.attribute("scope"))) {
            return href;
        }
        Address address = Address.of("", href);
        String asset = publication.assets().get(address.file());
        if (asset == null) {
            return element.is("topic/param") ? href : link.apply(href);
        }
        return showsFile(element) ? new Address(picture.apply(asset), address.fragment()).toString() : link.apply(href);
    }

    private String describe(Flag flag) {
        return Stream.of(
                        Stream.of(flag.color(), flag.backcolor(), flag.changebar(), flag.outputclass()),
                        flag.styles().stream(),
                        mark(flag.start()),
                        mark(flag.end()))
                .flatMap(parts -> parts)
                .collect(Collectors.joining("|"));
    }

    private Stream<String> mark(Flag.Mark mark) {
        String asset = publication.assets().get(mark.image());
        return Stream.of(asset == null ? "" : picture.apply(asset), mark.text());
    }

    @Override
    public boolean isIndented(Element element) {
        return element.references().stream()
                        .anyMatch(reference -> reference.kind() == Reference.Kind.CONREF
                                || reference.kind() == Reference.Kind.CONKEYREF)
                && units.at(element.location())
                        .filter(source -> units.outward(source).stream().noneMatch(Reading::keepsSpace))
                        .isPresent();
    }

    @Override
    public boolean shows(Element parent, Element child) {
        return !Publication.isLinkText(child)
                && !(page == null && "resource-only".equals(child.attribute("processing-role")));
    }

    @Override
    public boolean showsTrailingBlanks() {
        return false;
    }

    /** What a gap says is a message, which names the very keys and files that {@code move} renames. */
    @Override
    public boolean showsTextOf(Element element) {
        return !isGap(element);
    }

    public static boolean isGap(Element element) {
        return "inlay-gap".equals(element.attribute("outputclass"));
    }
}
