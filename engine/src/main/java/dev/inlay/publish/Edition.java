package dev.inlay.publish;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.DitaClass;
import dev.inlay.source.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A publication on its way into one medium: what all of its pages share. Safe for many threads. */
final class Edition {
    private final Publication publication;
    private final PublishSettings settings;
    private final boolean print;
    private final Site site;
    private final String language;
    private final Set<Message> messages = ConcurrentHashMap.newKeySet();
    private final Map<String, Words> words = new ConcurrentHashMap<>();
    private final Map<Element, String> texts = new ConcurrentHashMap<>();
    private final Map<DitaClass, Kind> kinds = new ConcurrentHashMap<>();
    private final Set<String> withheld = new HashSet<>();
    private final Assets assets;

    Edition(Publication publication, PublishSettings settings, Site site, boolean print) {
        this.publication = publication;
        this.settings = settings;
        this.site = site;
        this.print = print;
        this.assets = new Assets(publication.sources(), settings.isOn("scripts") && !print, messages::add);
        String declared = publication.map().attribute("xml:lang", "");
        this.language = !declared.isBlank()
                ? declared.strip()
                : publication.pages().stream()
                        .findFirst()
                        .map(page -> language(page, "en"))
                        .orElse("en");
        Set<String> wanted = new HashSet<>();
        sort(publication.navigation(), wanted);
        withheld.removeAll(wanted);
    }

    private void sort(List<Entry> entries, Set<String> wanted) {
        for (Entry entry : entries) {
            Target target = entry.target();
            if (target != null) {
                (includes(entry) ? wanted : withheld).add(target.page().path());
            }
            sort(entry.children(), wanted);
        }
    }

    Publication publication() {
        return publication;
    }

    PublishSettings settings() {
        return settings;
    }

    Site site() {
        return site;
    }

    Assets assets() {
        return assets;
    }

    boolean isPrint() {
        return print;
    }

    /** Whether scripts and outside resources may reach a page. */
    boolean trusts() {
        return !print && settings.isOn("scripts");
    }

    /** Whether an entry belongs in this medium, and may be shown. */
    boolean includes(Entry entry) {
        Element topicref = entry.topicref();
        if (entry.target() == null && topicref.attribute("scope", "").equals("peer") && topicref.has("href")) {
            // A peer map is named only for its keys.
            return !topicref.attribute("format", Address.extension(topicref.attribute("href", "")))
                            .equals("ditamap")
                    && !Links.peer(this, topicref).isEmpty();
        }
        return !topicref.attribute("print", "").equals(print ? "no" : "printonly");
    }

    boolean includes(Page page) {
        return !withheld.contains(page.path());
    }

    String language() {
        return language;
    }

    /** The topic itself, or the first in a {@code <dita>}. */
    static Element opening(Element root) {
        return root.is("topic/topic") ? root : root.first("topic/topic").orElse(root);
    }

    /** The language that a page opens in. */
    static String language(Page page, String otherwise) {
        Element root = page.root();
        String own = opening(root).attribute("xml:lang", root.attribute("xml:lang", ""));
        return own.isBlank() ? otherwise : own.strip();
    }

    Words words() {
        return words(language);
    }

    Words words(String of) {
        return words.computeIfAbsent(of, Words::of);
    }

    Kind kind(Element element) {
        Kind kind = kinds.get(element.type());
        return kind != null ? kind : kinds.computeIfAbsent(element.type(), Kind::of);
    }

    /** What an element reads as, on one line. */
    String text(Element element) {
        String text = texts.get(element);
        if (text == null) {
            text = Content.quote(this, element, true);
            texts.put(element, text);
        }
        return text;
    }

    String title() {
        Optional<Element> title = publication.title();
        String text = title.map(
                        whole -> text(whole.first("bookmap/mainbooktitle").orElse(whole)))
                .orElse(publication.map().attribute("title", ""));
        return text.isBlank() ? publication.context().name() : text;
    }

    /** The title of a line of the navigation. */
    String title(Entry entry) {
        Element title = entry.title();
        String text = title == null ? entry.topicref().attribute("navtitle", "") : text(title);
        return !text.isBlank()
                ? text
                : Division.word(entry)
                        .map(words()::get)
                        .orElse(Address.decode(entry.topicref().attribute("href", "")));
    }

    /** The title of a topic, or of the first topic in a {@code <dita>}. */
    String title(Element topic) {
        return opening(topic).first("topic/title").map(this::text).orElse("");
    }

    /** The short description of a topic, or a glossary entry's definition. */
    String summary(Element topic) {
        return description(topic).map(this::text).orElse("");
    }

    static Optional<Element> description(Element topic) {
        return topic.first("topic/shortdesc")
                .or(() -> topic.first("topic/abstract")
                        .flatMap(whole ->
                                whole.is("glossentry/glossdef") ? Optional.of(whole) : whole.first("topic/shortdesc")));
    }

    void report(Message message) {
        messages.add(message);
    }

    void report(PublishRule rule, Location location, String text) {
        report(Message.of(rule, location, text));
    }

    List<Message> messages() {
        return Message.merged(messages.stream()
                .map(message -> message.in(List.of(publication.context().name())))
                .toList());
    }
}
