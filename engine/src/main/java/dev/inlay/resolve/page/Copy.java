package dev.inlay.resolve.page;

import static java.util.Objects.requireNonNull;

import dev.inlay.concurrent.Once;
import dev.inlay.message.Message;
import dev.inlay.resolve.content.Content;
import dev.inlay.resolve.content.Frame;
import dev.inlay.resolve.content.Hrefs;
import dev.inlay.resolve.content.ResolverState;
import dev.inlay.resolve.filter.Filter;
import dev.inlay.resolve.key.KeySpace;
import dev.inlay.resolve.lookup.Anchors;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A topic file as it reads in one key scope, under one filter and one name. */
public final class Copy {

    /** Why it is resolved. */
    public enum Standing {
        /** A map publishes it. */
        LISTED,
        /** No map names it, but a link reaches it. */
        UNLISTED,
        /** A link reaches it, but the maps keep it from readers: as a resource, or by a condition. */
        WITHHELD
    }

    /** What makes two references read the same. */
    public record Identity(String source, String name, KeySpace scope, Filter filter) {
        // Written out: a record's own are slow until the JIT has warmed up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Identity that
                    && name.equals(that.name)
                    && source.equals(that.source)
                    && scope.equals(that.scope)
                    && filter.equals(that.filter);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * name.hashCode() + scope.hashCode()) + filter.hashCode();
        }
    }

    /**
     * What is kept of a copy beside its content.
     *
     * @param anchors its {@link #anchorsDigest}
     * @param spent of the budget for reuse
     */
    record Facts(Set<String> read, Map<String, String> assets, long anchors, long spent) {}

    private final Identity identity;
    private final String wanted;
    private final Standing standing;
    private final UnaryOperator<Element> finish;
    private final List<Part> parts = new ArrayList<>();
    private final List<Message> messages = new ArrayList<>();
    private Collection<Hrefs.Linked> linked = List.of();
    private Set<String> read = new HashSet<>();
    private @Nullable Document document;
    private Set<Document> sources = Set.of();
    private Map<String, String> assets = Map.of();
    private boolean reused;
    private boolean further;
    private int index = -1;
    private long spent;

    /** 0 until it is asked for. */
    private volatile long anchorsDigest;

    /** The same copy with all its content, if this is only an outline. */
    private @Nullable Once<Copy> whole;

    /** Its content before the map's metadata is put into it. */
    private @Nullable Element plain;

    private @Nullable Element root;
    private @Nullable Anchors anchors;

    /**
     * @param wanted the source-style path that its page should have
     * @param finish puts the map's metadata into its resolved content
     */
    Copy(Identity identity, String wanted, Standing standing, UnaryOperator<Element> finish) {
        this.finish = finish;
        this.identity = identity;
        this.wanted = wanted;
        this.standing = standing;
    }

    /** One to take its place, with no content yet. */
    Copy successor() {
        Copy next = new Copy(identity, wanted, standing, finish);
        next.further = further;
        next.index = index;
        return next;
    }

    /** Its place in its {@link CopyTable}; negative for a topic that chunking made of a heading. */
    public int index() {
        return index;
    }

    void setIndex(int place) {
        index = place;
    }

    /** @param state gives a resolver state that tells a listener each path that is read */
    void resolve(Document document, Function<Consumer<String>, ResolverState> state) {
        this.document = document;
        read.add(document.path());
        messages.addAll(document.messages());
        ResolverState own = state.apply(read::add);
        if (further) {
            own.budget().spend(document);
        }
        Content content = new Content(own, messages);
        plain = document.root()
                .flatMap(source -> content.one(
                        source, new Frame(identity.scope, identity.scope, identity.filter, source.origin(), null)))
                .filter(resolved -> resolved.is("topic/topic")
                        || resolved.first("topic/topic").isPresent())
                .orElse(null);
        Optional.ofNullable(plain).map(finish).ifPresent(this::set);
        linked = plain == null ? List.of() : content.linked(plain);
        assets = own.assets().copied();
        spent = own.budget().spent();
        own.locator().opened().add(document);
        sources = Set.copyOf(own.locator().opened());
    }

    /** Takes the content of an earlier copy that would resolve the same. */
    void reuse(Copy earlier, boolean sameMetadata) {
        reused = true;
        document = earlier.document;
        read = earlier.read;
        sources = earlier.sources;
        plain = earlier.plain;
        linked = earlier.linked;
        assets = earlier.assets;
        spent = earlier.spent;
        if (sameMetadata && standing == earlier.standing) {
            root = earlier.root;
            anchors = earlier.anchors;
            anchorsDigest = earlier.anchorsDigest;
            whole = earlier.whole;
        } else {
            plain = earlier.whole == null ? plain : earlier.whole.get().plain;
            Optional.ofNullable(plain).map(finish).ifPresent(this::set);
        }
    }

    /** Takes what an earlier build has kept of it. It has no {@link #linked} files then, and needs none. */
    void restore(Document own, Facts facts, Set<Document> opened, Element outline, Once<Copy> resolved) {
        document = own;
        read = facts.read;
        assets = facts.assets;
        anchorsDigest = facts.anchors;
        spent = facts.spent;
        sources = opened;
        root = outline;
        anchors = new Anchors(outline);
        whole = resolved;
    }

    Facts facts() {
        return new Facts(read, assets, anchorsDigest(), spent);
    }

    /** Whether it came from an earlier build, as an outline. */
    public boolean isRestored() {
        return whole != null;
    }

    long spent() {
        return spent;
    }

    /** A hash of the ids that links can reach in it. */
    public long anchorsDigest() {
        if (anchorsDigest == 0 && anchors != null) {
            anchorsDigest = anchors.digest();
        }
        return anchorsDigest;
    }

    boolean isReused() {
        return reused;
    }

    /** The paths that its content depends on. */
    public Set<String> read() {
        return read;
    }

    /** Only for a copy that is resolved. */
    Document document() {
        return requireNonNull(document);
    }

    /** Its own document, and those that it takes content from. */
    public Set<Document> sources() {
        return sources;
    }

    public Map<String, String> assets() {
        return assets;
    }

    void set(Element resolved) {
        root = further ? withOwnTopics(resolved) : resolved;
        anchors = new Anchors(root);
    }

    /** Notes that the context has another copy of the same file. */
    void markFurther() {
        further = true;
    }

    /** Copies and parts that read alike share their elements, but related links, numbers and flags are kept by topic element. */
    static Element withOwnTopics(Element element) {
        return element.mapElements(child -> child.is("topic/topic") ? withOwnTopics(child) : child)
                .as(element);
    }

    public Identity identity() {
        return identity;
    }

    String wanted() {
        return wanted;
    }

    public Standing standing() {
        return standing;
    }

    /** What tells it from other copies of its file: its scopes and branch filters, each after a hyphen. */
    String suffix() {
        String scopes = identity.scope.path().isEmpty()
                ? ""
                : "-" + identity.scope.path().substring(0, identity.scope.path().length() - 1);
        String suffix = scopes + identity.filter.suffix();
        return suffix.isEmpty() ? "" : suffix.replaceAll("[^\\p{L}\\p{N}_-]", "-");
    }

    /** Empty if the filter leaves no topic. */
    Optional<Element> root() {
        return Optional.ofNullable(root);
    }

    /** Only for a copy that has a root. */
    Anchors anchors() {
        return requireNonNull(anchors);
    }

    /** The places that chunking gives its topics. */
    public List<Part> parts() {
        return parts;
    }

    public List<Message> messages() {
        return messages;
    }

    public Collection<Hrefs.Linked> linked() {
        return linked;
    }
}
