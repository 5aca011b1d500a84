package dev.inlay.editor.state;

import dev.inlay.build.Analysis;
import dev.inlay.concurrent.Memo;
import dev.inlay.concurrent.Once;
import dev.inlay.config.DocRepo;
import dev.inlay.editor.text.Located;
import dev.inlay.editor.text.TypedText;
import dev.inlay.live.LiveRepo;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Publication;
import dev.inlay.source.Documents;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Library;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.Reuse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A doc repo as the editor shows it at one moment. A request is answered from one view, whatever is typed meanwhile. */
public final class View {
    private final LiveRepo live;
    private final Map<String, Buffer> buffers;
    private final List<Message> settingsFaults;
    private final Once<Set<String>> files =
            new Once<>(() -> documents().sources().files());
    private final Memo<String, Backpointers> ofTopics = new Memo<>();
    private final Memo<Unit, Set<Location>> referrers = new Memo<>();
    private final ClosedFiles closed;
    private final Map<String, Optional<Located>> trees = new ConcurrentHashMap<>();
    private final Map<String, Once<Landings>> landings = new ConcurrentHashMap<>();

    /** @param settingsFaults why the doc repo has earlier settings than those in the editor */
    View(LiveRepo live, Map<String, Buffer> buffers, List<Message> settingsFaults, ClosedFiles closed) {
        this.closed = closed;
        this.live = live;
        this.buffers = buffers;
        this.settingsFaults = settingsFaults;
    }

    public LiveRepo live() {
        return live;
    }

    public Analysis analysis() {
        return live.analysis();
    }

    public DocRepo repo() {
        return analysis().repo();
    }

    public Documents documents() {
        return repo().documents();
    }

    public Backpointers backpointers() {
        return analysis().reuse().backpointers();
    }

    /** Those that are complete for the units of one file. A topic's need not wait for all the others. */
    public Backpointers backpointers(String file) {
        return documents().get(file).topics().isEmpty()
                ? backpointers()
                : ofTopics.get(file, key -> Reuse.into(file, repo(), analysis().resolved()));
    }

    /** The places that refer to a unit, found once: a key may have tens of thousands of uses. */
    public Set<Location> referrers(Unit unit, Function<Unit, Set<Location>> finder) {
        return referrers.get(unit, finder);
    }

    /** The contexts that an edit can reach: all but those pinned to a commit. */
    public List<Publication> publications() {
        return analysis().resolved().publications().stream()
                .filter(publication -> publication.context().rev() == null)
                .toList();
    }

    /** The open files, by path. */
    public Map<String, Buffer> buffers() {
        return buffers;
    }

    /** What keeps open files from being read as they are typed. While there is any, no edit is judged and none is offered. */
    public List<Message> unfinished() {
        List<Message> faults = new ArrayList<>(settingsFaults);
        buffers.forEach((path, buffer) -> {
            if (!buffer.faults().isEmpty()) {
                faults.addAll(buffer.faults());
            } else if (buffer.isXml() && documents().get(path).root().isEmpty()) {
                faults.addAll(documents().get(path).messages());
            }
        });
        return Message.merged(faults);
    }

    /** An operation would rewrite the repaired text, and not the one in the editor. */
    public void refuseIfUnfinished() {
        unfinished().stream().findFirst().ifPresent(fault -> {
            throw Refusal.of(fault.location() + ": " + fault.text(), "Nothing was changed. Mend that first.");
        });
    }

    /** As it would be with other text in one file. */
    public View with(TypedText text) {
        Buffer buffer = new Buffer(uri(text.path()), 0, text);
        Map<String, Buffer> open = new HashMap<>(buffers);
        open.put(text.path(), buffer);
        Map<String, byte[]> unsaved = new HashMap<>(live.unsaved());
        buffer.unsaved(Optional.empty()).ifPresent(bytes -> unsaved.put(text.path(), bytes));
        try {
            return new View(live.next(live.stamps(), unsaved), open, List.of(), closed);
        } catch (Refusal brokenSettings) {
            return new View(live, open, brokenSettings.messages(), closed);
        }
    }

    /** Every file, sorted. */
    public Set<String> files() {
        return files.get();
    }

    /** A file as the editor shows it, or would if it were opened; empty text for a picture or a missing file. */
    public TypedText text(String path) {
        Buffer buffer = buffers.get(path);
        if (buffer != null) {
            return buffer.typed();
        }
        // A closed file differs from the disk only where earlier settings stand in for broken ones.
        return closed.text(
                path,
                () -> live.unsaved().containsKey(path)
                        ? new FolderSources(repo().root())
                        : documents().sources());
    }

    /** A file's text; empty if it is missing or no text. */
    public static Optional<SourceText> saved(Sources sources, String path) {
        try {
            return Optional.of(SourceText.decode(sources.read(path)));
        } catch (IOException | SourceText.Undecodable noText) {
            return Optional.empty();
        }
    }

    /** A file's bytes; none if it cannot be read. */
    public static byte[] bytes(Sources sources, String path) {
        try {
            return sources.read(path);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    public String uri(String path) {
        Buffer buffer = buffers.get(path);
        return buffer != null ? buffer.uri() : closed.uri(path);
    }

    /** A place as the protocol has it: the start tag that stands there. */
    public org.eclipse.lsp4j.Location place(Location location) {
        return buffers.containsKey(location.file()) ? find(location) : closed.place(location, this::find);
    }

    private org.eclipse.lsp4j.Location find(Location location) {
        TypedText text = text(location.file());
        return new org.eclipse.lsp4j.Location(uri(location.file()), text.range(text.spanAt(location)));
    }

    /** Whether an editor can open a file. Those of libraries and of consumers are not in the doc repo's folder. */
    public boolean isOwn(String path) {
        return documents().sources().exists(path) && !path.startsWith(Library.FOLDER);
    }

    /** A file's parsed elements at their places in its {@link #text}; empty if it cannot be parsed. */
    public Optional<Located> tree(String path) {
        return trees.computeIfAbsent(path, file -> Located.of(documents().get(file), text(file)));
    }

    /** What becomes of a file's content in each context. */
    public Landings landings(String path) {
        return landings.computeIfAbsent(path, file -> new Once<>(() -> new Landings(file, publications())))
                .get();
    }
}
