package dev.inlay.editor.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.concurrent.Once;
import dev.inlay.config.DocRepo;
import dev.inlay.config.Settings;
import dev.inlay.git.CurrentUser;
import dev.inlay.live.FileStamps;
import dev.inlay.live.LiveRepo;
import dev.inlay.live.Watch;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import dev.inlay.uses.Libraries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One doc repo that an editor has open. Telling it of a change costs nothing: a view is made when it is first asked for,
 * from the last one that was. Safe for many threads.
 */
public final class Session implements AutoCloseable {
    private static final byte[] NO_SETTINGS = "<inlay/>".getBytes(UTF_8);

    private final Path root;
    private final List<Path> artifacts;
    private final Call call;
    private final Watch watch;
    private final LiveCheck check;
    private final Consumer<Session> onChange;
    private final Once<Optional<String>> user;

    private Map<String, Buffer> buffers = Map.of();
    private Once<FileStamps> disk;
    private Once<View> current;

    private final Object making = new Object();
    private @Nullable LiveRepo lastMade;
    private ClosedFiles closed;
    private byte[] lastGoodSettings = NO_SETTINGS;
    private volatile @Nullable View settled;

    /**
     * @param artifacts libraries' archives, and consumers' uses
     * @param onChange told of each change, in a buffer or on disk
     */
    public Session(Path root, List<Path> artifacts, Call call, Consumer<Session> onChange) throws IOException {
        this.root = root;
        this.closed = new ClosedFiles(root);
        this.artifacts = artifacts;
        this.call = call;
        this.onChange = onChange;
        this.user = new Once<>(() -> CurrentUser.address(root, call.environment()));
        this.check = new LiveCheck(call);
        this.watch = new Watch(root, previewFolder(root));
        FileStamps first = watch.last();
        this.disk = new Once<>(() -> first);
        disk.get();
        this.current = viewOf(buffers, disk);
    }

    /** Follows the disk and git from now on. */
    public void start() {
        Thread follower = new Thread(this::follow, "inlay-watch");
        follower.setDaemon(true);
        follower.start();
        onChange.accept(this);
    }

    private void follow() {
        try {
            while (watch.next().isPresent()) {
                diskChanged();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public Path root() {
        return root;
    }

    /** Where the editor's preview is built: apart from that of {@code serve}, which may be running too. */
    public Path previewFolder() {
        return previewFolder(root);
    }

    private static Path previewFolder(Path root) {
        return root.resolve("target/editor-preview");
    }

    public List<Path> artifacts() {
        return artifacts;
    }

    public Call call() {
        return call;
    }

    public LiveCheck check() {
        return check;
    }

    /** The names under which the writer owns uses: the owner that was named, else their teams and their address. */
    public List<String> writer(View view) {
        if (call.as() != null) {
            return List.of(call.as());
        }
        List<String> names = new ArrayList<>();
        user.get().ifPresent(address -> {
            view.repo().settings().owners().stream()
                    .filter(team -> team.includes(address))
                    .forEach(team -> names.add(team.name()));
            names.add(address);
        });
        return names;
    }

    public synchronized Optional<Buffer> buffer(String path) {
        return Optional.ofNullable(buffers.get(path));
    }

    /** A file was opened. The editor may have only just made it. */
    public synchronized void open(Buffer buffer) {
        boolean isKnown = disk.ifMade()
                .filter(stamps -> stamps.stamps().containsKey(buffer.typed().path()))
                .isPresent();
        if (!isKnown) {
            disk = new Once<>(watch::now);
        }
        put(buffer);
    }

    /** A file was typed in. */
    public synchronized void put(Buffer buffer) {
        Map<String, Buffer> all = new HashMap<>(buffers);
        all.put(buffer.typed().path(), buffer);
        buffers = Map.copyOf(all);
        changed();
    }

    /** A file was closed, so the one on disk counts again. */
    public synchronized void remove(String path) {
        Map<String, Buffer> all = new HashMap<>(buffers);
        all.remove(path);
        buffers = Map.copyOf(all);
        diskChanged();
    }

    /** Files on disk, or git's state, may have changed. */
    public synchronized void diskChanged() {
        disk = new Once<>(watch::now);
        changed();
    }

    private void changed() {
        current = viewOf(buffers, disk);
        onChange.accept(this);
    }

    /** The doc repo as of now, though it may be read later. */
    public synchronized Supplier<View> current() {
        return current::get;
    }

    /** Whether nothing has changed since a view was asked for. */
    public synchronized boolean isCurrent(View view) {
        return current.ifMade().filter(view::equals).isPresent();
    }

    /** Notes a view whose contexts are all resolved. */
    public void settle(View view) {
        settled = view;
    }

    /**
     * A view that may lack what was last typed in one file, if that one is resolved already. Completion cannot wait for each
     * keystroke to be resolved; but in a map, a keystroke may define the key that is wanted.
     */
    @SuppressWarnings("ReferenceEquality") // Each look at the disk has its own stamps.
    public synchronized Supplier<View> forCompletion(String path) {
        View view = settled;
        if (view == null
                || disk.ifMade().orElse(null) != view.live().stamps()
                || view.documents().get(path).isMap()) {
            return current();
        }
        Map<String, Buffer> others = new HashMap<>(buffers);
        Map<String, Buffer> then = new HashMap<>(view.buffers());
        others.remove(path);
        then.remove(path);
        return others.equals(then) ? () -> view : current();
    }

    private Once<View> viewOf(Map<String, Buffer> open, Once<FileStamps> stamps) {
        return new Once<>(() -> make(open, stamps.get()));
    }

    /** While the settings cannot be read, the last ones that could stand in for them. */
    @SuppressWarnings("ReferenceEquality") // Each look at the disk has its own stamps.
    private View make(Map<String, Buffer> open, FileStamps stamps) {
        Sources saved = new FolderSources(root);
        Map<String, byte[]> unsaved = new HashMap<>();
        open.forEach(
                (path, buffer) -> buffer.unsaved(View.saved(saved, path)).ifPresent(bytes -> unsaved.put(path, bytes)));
        synchronized (making) {
            if (lastMade != null && lastMade.stamps() != stamps) {
                closed = new ClosedFiles(root);
            }
            try {
                LiveRepo live = advance(stamps, unsaved);
                lastGoodSettings = View.saved(live.analysis().repo().documents().sources(), Settings.FILE)
                        .map(text -> text.encode(text.text()))
                        .orElse(NO_SETTINGS);
                return new View(live, open, List.of(), closed);
            } catch (Refusal broken) {
                if (broken.messages().isEmpty()) {
                    throw broken;
                }
                return new View(withEarlierSettings(stamps, unsaved), open, broken.messages(), closed);
            }
        }
    }

    private LiveRepo withEarlierSettings(FileStamps stamps, Map<String, byte[]> unsaved) {
        try {
            unsaved.put(Settings.FILE, lastGoodSettings);
            return advance(stamps, unsaved);
        } catch (Refusal brokenProjectFile) {
            unsaved.put(Settings.FILE, NO_SETTINGS);
            return advance(stamps, unsaved);
        }
    }

    private LiveRepo advance(FileStamps stamps, Map<String, byte[]> unsaved) {
        LiveRepo live = lastMade == null
                ? LiveRepo.open(
                        root,
                        root.resolve("target"),
                        files -> DocRepo.open(root, Libraries.mount(files, artifacts)),
                        stamps,
                        unsaved,
                        call)
                : lastMade.next(stamps, unsaved);
        lastMade = live;
        return live;
    }

    @Override
    public void close() throws IOException {
        watch.close();
    }
}
