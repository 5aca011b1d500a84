package dev.inlay.publish.prepare;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.media.Urls;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.PlainText;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Links, with their addresses and, where the writer gave none, their text. A link's {@code scope} is {@code topic},
 * {@code file}, {@code peer} or {@code external}; one that leads nowhere has no {@code href}.
 */
public final class LinkElements {

    private static final int TOOLTIP = 240;
    private static final int QUOTED = 60;

    private LinkElements() {}

    static @Nullable Tag xref(PageContent content, Element link) {
        Optional<Target> target = target(content, link);
        if (target.isPresent() && target.get().element().is("topic/fn")) {
            return content.isQuote() ? null : called(content, link, target.get());
        }
        Tag tag = content.open("xref", link);
        Element text = link.first("topic/linktext").orElse(link);
        List<Node> own = new ArrayList<>(text.children());
        own.removeIf(child -> child instanceof Element element && element.is("topic/desc"));
        content.within(content.scope().linked(true), () -> content.fill(tag, text.withChildren(own)));
        link.first("topic/desc").ifPresent(description -> tag.set("title", content.quote(description)));
        Tag made = to(content, link, tag);
        return text.equals(link) || link.is("topic/link")
                ? made
                : LooseContent.after(content, made, link, part -> part.equals(text) || part.is("topic/desc"));
    }

    private static Tag called(PageContent content, Element link, Target note) {
        Tag mark = Footnotes.called(content, note);
        String own = content.quote(link);
        return own.isEmpty()
                        || own.equals(mark.first("callout").map(TagText::line).orElse(""))
                ? mark
                : new Tag("ph").add(own).add(mark);
    }

    /** Fills a keyword, term or phrase whose key has an address. */
    static void phrase(PageContent content, Element phrase, Tag tag) {
        Tag link = new Tag("xref").set("class", "keyref");
        content.within(content.scope().linked(true), () -> content.fill(link, phrase));
        tag.add(to(content, phrase, link));
    }

    /** Points a tag to where an element's {@code href} leads. */
    static Tag to(PageContent content, Element link, Tag tag) {
        String href = link.attribute("href", "").strip();
        Optional<Target> target = target(content, link);
        if (target.isPresent()) {
            if (content.edition().isPrint()) {
                // A key can name one of several references to a topic, and so one of its copies in a book.
                link.references().stream()
                        .map(Reference::unit)
                        .filter(Unit::isKey)
                        .forEach(key -> tag.set("key", key.fragment()));
            }
            return to(content, target.get(), tag);
        }
        Edition edition = content.edition();
        String scope = link.attribute("scope", "local");
        String shown = href.regionMatches(true, 0, "mailto:", 0, 7) ? href.substring(7) : href;
        if (Urls.isScript(href) && !edition.trusts()) {
            edition.report(
                    PublishRule.SCRIPT_REMOVED,
                    link.location(),
                    "this link would run a script, so it is published as plain text");
            return tag;
        } else if (scope.equals("peer") && !Address.isExternal(href)) {
            String address = peer(edition, link);
            if (address.isEmpty()) {
                return tag;
            }
            String url = edition.site().url(edition.publication().context(), edition.settings());
            point(content, tag, "peer", edition.isPrint() ? url + address : content.href(address));
            shown = Address.decode(address.substring(address.lastIndexOf('/', (address + "#").indexOf('#')) + 1));
        } else if (scope.equals("external") || Address.isExternal(href)) {
            point(content, tag, "external", Urls.clean(href));
        } else {
            String path = Address.decode(href.contains("#") ? href.substring(0, href.indexOf('#')) : href);
            point(content, tag, "file", edition.inputs().asset(path).isPresent() ? content.href(href) : "");
            shown = path.substring(path.lastIndexOf('/') + 1);
        }
        return isBlank(tag) ? tag.add(shown) : tag;
    }

    static Tag to(PageContent content, Target target, Tag tag) {
        Edition edition = content.edition();
        String address = Addresses.page(target.page()) + "#" + Address.encode(Addresses.anchor(target));
        if (isBlank(tag)) {
            tag.children().clear();
            tag.add(text(content, target)).set("drawn", true);
            if (!edition.isPrint()
                    && !content.isQuote()
                    && isEquation(target.element())
                    && edition.includes(target.page())) {
                content.numbering().await(address, tag, () -> edition.numbersOn(target.page()));
            } else if (!target.element().is("topic/topic")) {
                content.numbering().await(address, tag);
            }
        }
        if (!tag.has("title")
                && !edition.isPrint()
                && !content.isQuote()
                && target.element().is("topic/topic")) {
            tag.set("title", PlainText.shorten(edition.summary(target.element()), TOOLTIP));
        }
        if (edition.includes(target.page())) {
            point(content, tag, "topic", edition.isPrint() ? address : content.href(Addresses.of(target)));
        }
        return tag;
    }

    private static boolean isEquation(Element element) {
        return element.is("equation-d/equation-block")
                || element.is("equation-d/equation-number")
                || (element.is("equation-d/equation-figure")
                        && element.first("topic/title").isEmpty());
    }

    static Optional<Target> target(PageContent content, Element link) {
        String href = link.attribute("href");
        String scope = link.attribute("scope", "local");
        return href == null || scope.equals("external") || scope.equals("peer")
                ? Optional.empty()
                : content.edition().inputs().target(href);
    }

    /** The address of a page in another publication; empty if this one must not reveal it. */
    public static String peer(Edition edition, Element link) {
        String href = Urls.clean(link.attribute("href", "").strip());
        String[] steps = href.split("/", 3);
        if (Urls.isScript(link.attribute("href", ""))
                || (steps.length == 3
                        && steps[0].equals("..")
                        && !edition.site().shows(edition.publication().context(), Address.decode(steps[1])))) {
            return "";
        }
        int hash = (href + "#").indexOf('#');
        String file = href.substring(0, hash);
        boolean topic = link.attribute(
                        "format", Set.of("dita", "xml", "md").contains(Address.extension(file)) ? "dita" : "")
                .equals("dita");
        return topic ? Addresses.file(file) + href.substring(hash).replace("/", "__") : href;
    }

    private static void point(PageContent content, Tag tag, String scope, String href) {
        if (!href.isEmpty() && !content.scope().inLink()) {
            tag.set("href", href).set("scope", scope);
        }
    }

    private static String text(PageContent content, Target target) {
        Element element = target.element();
        Optional<Element> name = element.is("topic/title") || element.is("topic/dt")
                ? Optional.of(element)
                : element.first("topic/title").or(() -> element.first("topic/dt"));
        if (element.is("topic/topic")) {
            name = AlternativeTitles.linking(element);
        }
        String text = name.map(content::quote).orElse(element.attribute("spectitle", ""));
        if (text.isEmpty() && element.is("topic/li")) {
            text = Lists.numberOf(target.topic(), element).orElse("");
        }
        if (text.isEmpty() && isEquation(element)) {
            text = element.find(part -> part.is("equation-d/equation-number")).stream()
                    .map(content::quote)
                    .filter(number -> !number.isEmpty())
                    .findFirst()
                    .map(number -> "(" + number + ")")
                    .orElse("");
        }
        if (text.isEmpty() && !element.is("topic/topic") && element.text().length() < 4 * QUOTED) {
            text = content.quote(element);
            text = text.length() > QUOTED ? "" : text;
        }
        return text.isEmpty()
                ? target.topic()
                        .first("topic/title")
                        .map(content::quote)
                        .orElse(target.page().path())
                : text;
    }

    private static boolean isBlank(Tag tag) {
        for (Object child : tag.children()) {
            if (child instanceof Tag inner ? inner.is("image") || !isBlank(inner) : !((String) child).isBlank()) {
                return false;
            }
        }
        return true;
    }
}
