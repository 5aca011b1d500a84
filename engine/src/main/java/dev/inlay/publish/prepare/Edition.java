package dev.inlay.publish.prepare;

import dev.inlay.cache.InputLog;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.media.MediaFiles;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.settings.PublishSettings;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagType;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.PublicationInputs;
import dev.inlay.resolve.Target;
import dev.inlay.resolve.filter.Flag;
import dev.inlay.source.Address;
import dev.inlay.source.DitaClass;
import dev.inlay.source.Element;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A publication as one medium (web or print) has it: the settings, labels and files that all its pages share. Safe for many threads. */
public final class Edition {
    private final Publication publication;
    private final PublishSettings settings;
    private final boolean print;
    private final SiteSurroundings site;
    private final String language;
    private final Set<Message> messages = ConcurrentHashMap.newKeySet();
    private final Map<String, Labels> words = new ConcurrentHashMap<>();
    private final Map<Element, InputLog.Logged<String>> texts = new ConcurrentHashMap<>();
    private final Map<DitaClass, TagType> kinds = new ConcurrentHashMap<>();
    private final Set<String> withheld = new HashSet<>();
    private final PublicationInputs inputs;
    private final MediaFiles assets;
    private final Map<Element, Element> topicrefs = new HashMap<>();
    private final Map<Page, InputLog.Logged<Map<String, String>>> numbers = new ConcurrentHashMap<>();
    private final boolean passesMetadata;
    private final boolean generatesGlossary;

    public Edition(Publication publication, PublishSettings settings, SiteSurroundings site, boolean print) {
        this.publication = publication;
        this.settings = settings;
        this.site = site;
        this.print = print;
        this.inputs = new PublicationInputs(publication);
        this.assets = new MediaFiles(inputs.sources(), settings.isOn("scripts") && !print, this::report);
        String declared = publication.map().attribute("xml:lang", "");
        String ofFirstPage = publication.pages().stream()
                .findFirst()
                .map(page -> language(page, "en"))
                .orElse("en");
        this.language = declared.isBlank() ? ofFirstPage : declared.strip();
        this.passesMetadata =
                !settings.get(print ? "pdf-stylesheet" : "html-stylesheet").isEmpty();
        this.generatesGlossary = Division.asksForGlossary(publication.navigation());
        Set<String> wanted = new HashSet<>();
        sortByMedium(publication.navigation(), wanted);
        withheld.removeAll(wanted);
    }

    /** Notes each page as wanted or withheld; one that the map names twice can be both. */
    private void sortByMedium(List<Entry> entries, Set<String> wanted) {
        for (Entry entry : entries) {
            Target target = entry.target();
            if (target != null) {
                // A glossref is not printed where it stands, but a generated glossary has its term.
                boolean inGlossary = generatesGlossary && entry.topicref().is("glossref-d/glossref");
                (includes(entry) || (print && inGlossary) ? wanted : withheld)
                        .add(target.page().path());
                if (includes(entry)) {
                    topicrefs.putIfAbsent(target.topic(), entry.topicref());
                }
            }
            sortByMedium(entry.children(), wanted);
        }
    }

    public Publication publication() {
        return publication;
    }

    /** What prepares a page must reach other pages and files through this. */
    public PublicationInputs inputs() {
        return inputs;
    }

    public PublishSettings settings() {
        return settings;
    }

    public SiteSurroundings site() {
        return site;
    }

    public MediaFiles assets() {
        return assets;
    }

    public boolean isPrint() {
        return print;
    }

    /** Whether a stylesheet of the doc repo gets the input. Inlay's own print no metadata, so they are spared it. */
    boolean passesMetadata() {
        return passesMetadata;
    }

    /** Whether the map has an empty {@code glossarylist}. */
    public boolean generatesGlossary() {
        return generatesGlossary;
    }

    /** The first reference that publishes a topic. */
    public Optional<Element> referenceTo(Element topic) {
        return Optional.ofNullable(topicrefs.get(topic));
    }

    /** The numbers that the elements of a web page have, by address. Each page counts for itself, so this prepares it. */
    Map<String, String> numbersOn(Page page) {
        return remembered(numbers, page, () -> {
            Numbering numbering = new Numbering();
            new PageContent(this, page, numbering, new HashSet<>(), new Tag("footnotes"))
                    .topic(page.root(), 1, null, new Tag("content"));
            return numbering.labels();
        });
    }

    /** Whoever takes a value that is known already depends on its inputs too. */
    private <K, V> V remembered(Map<K, InputLog.Logged<V>> known, K key, Supplier<V> maker) {
        InputLog.Logged<V> value = known.get(key);
        if (value == null) {
            value = inputs.log().run(maker);
            known.put(key, value);
        }
        return inputs.log().use(value);
    }

    /** Whether scripts and outside resources may reach a page. */
    public boolean trusts() {
        return !print && settings.isOn("scripts");
    }

    /** Whether an entry belongs in this medium, and may be shown. */
    public boolean includes(Entry entry) {
        Element topicref = entry.topicref();
        if (entry.target() == null && topicref.attribute("scope", "").equals("peer") && topicref.has("href")) {
            // A peer map is named only for its keys.
            return !topicref.attribute("format", Address.extension(topicref.attribute("href", "")))
                            .equals("ditamap")
                    && !LinkElements.peer(this, topicref).isEmpty();
        }
        return !topicref.attribute("print", "").equals(print ? "no" : "printonly");
    }

    public boolean includes(Page page) {
        return !withheld.contains(page.path());
    }

    public String language() {
        return language;
    }

    /** The language that a page opens in. */
    public static String language(Page page, String otherwise) {
        Element root = page.root();
        String own = Addresses.opening(root).attribute("xml:lang", root.attribute("xml:lang", ""));
        return own.isBlank() ? otherwise : own.strip();
    }

    public Labels words() {
        return words(language);
    }

    public Labels words(String of) {
        return words.computeIfAbsent(of, Labels::of);
    }

    TagType kind(Element element) {
        TagType kind = kinds.get(element.type());
        return kind != null ? kind : kinds.computeIfAbsent(element.type(), TagType::of);
    }

    /** What an element reads as, on one line. */
    public String text(Element element) {
        return remembered(texts, element, () -> PageContent.quote(this, element, true));
    }

    public String title() {
        Optional<Element> title = publication.title();
        String text = title.map(
                        whole -> text(whole.first("bookmap/mainbooktitle").orElse(whole)))
                .orElse(publication.map().attribute("title", ""));
        return text.isBlank() ? publication.context().name() : text;
    }

    /** The title of a line of the navigation. */
    public String title(Entry entry) {
        Element title = entry.title();
        String text = title == null ? entry.topicref().attribute("navtitle", "") : text(title);
        if (text.isBlank()) {
            text = Division.word(entry)
                    .map(words()::get)
                    .orElse(Address.decode(entry.topicref().attribute("href", "")));
        }
        return entry.target() == null ? flagged(entry.topicref(), text) : text;
    }

    /** A reference without a topic has only its title to show its flags on. */
    private String flagged(Element topicref, String title) {
        List<Flag> flags = publication.pages().isEmpty()
                ? List.of()
                : publication.pages().get(0).flags(topicref);
        return Stream.of(
                        flags.stream().map(flag -> flag.start().text()),
                        Stream.of(title),
                        flags.stream().map(flag -> flag.end().text()))
                .flatMap(part -> part)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The title of a topic, or of the first topic in a {@code <dita>}. */
    public String title(Element topic) {
        return Addresses.opening(topic).first("topic/title").map(this::text).orElse("");
    }

    /** The short description of a topic, or a glossary entry's definition. */
    public String summary(Element topic) {
        return description(topic).map(this::text).orElse("");
    }

    static Optional<Element> description(Element topic) {
        return topic.first("topic/shortdesc")
                .or(() -> topic.first("topic/abstract")
                        .flatMap(whole ->
                                whole.is("glossentry/glossdef") ? Optional.of(whole) : whole.first("topic/shortdesc")));
    }

    public void report(Message message) {
        inputs.log().noteEffect();
        messages.add(message);
    }

    public void report(PublishRule rule, Location location, String text) {
        report(Message.of(rule, location, text));
    }

    public List<Message> messages() {
        return Message.merged(messages.stream()
                .map(message -> message.in(List.of(publication.context().name())))
                .toList());
    }
}
