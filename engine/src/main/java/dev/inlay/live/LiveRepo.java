package dev.inlay.live;

import dev.inlay.build.Analysis;
import dev.inlay.build.RepoStore;
import dev.inlay.cache.RecordedSources;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Resolutions;
import dev.inlay.rules.Call;
import dev.inlay.source.FolderSources;
import dev.inlay.source.OverlaySources;
import dev.inlay.source.Sources;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A doc repo in memory, as its files and an editor's unsaved buffers stand at one moment. Immutable. */
public final class LiveRepo {
    private final Analysis analysis;
    private final FileStamps stamps;
    private final RecordedSources disk;
    private final Map<String, byte[]> unsaved;
    private final Runnable save;

    /** @param save brings the store up to date */
    private LiveRepo(
            Analysis analysis, FileStamps stamps, RecordedSources disk, Map<String, byte[]> unsaved, Runnable save) {
        this.analysis = analysis;
        this.stamps = stamps;
        this.disk = disk;
        this.unsaved = unsaved;
        this.save = save;
    }

    /**
     * Opens a doc repo with some files as an editor holds them. What earlier runs have resolved is not resolved again.
     *
     * @param target the folder in which the cache lies
     * @param opener opens the doc repo with these as its own files
     * @param stamps older than any reading of the files, so that a save in between counts as a change
     * @throws Refusal if its settings cannot be read
     */
    public static LiveRepo open(
            Path root,
            Path target,
            Function<Sources, DocRepo> opener,
            FileStamps stamps,
            Map<String, byte[]> unsaved,
            Call call) {
        RepoStore store = RepoStore.open(root, new FolderSources(root), target, call);
        Resolutions resolutions = store.lastingResolutions(opener.apply(overlaid(store.sources(), unsaved)));
        return new LiveRepo(
                Analysis.of(resolutions, call),
                stamps,
                store.sources(),
                Map.copyOf(unsaved),
                () -> store.save(resolutions));
    }

    /** Leaves what has been resolved so far to later runs of any command. Only the first state does so. */
    public void store() {
        save.run();
    }

    public Analysis analysis() {
        return analysis;
    }

    /** The files as they are saved. */
    public RecordedSources disk() {
        return disk;
    }

    public FileStamps stamps() {
        return stamps;
    }

    /** The files that differ from those on disk. */
    public Map<String, byte[]> unsaved() {
        return unsaved;
    }

    /** The doc repo after some files were saved. */
    public LiveRepo next(FileStamps now) {
        return next(now, Map.of());
    }

    /**
     * The doc repo after some files were saved or typed in.
     *
     * @param now the same object as before, if the disk has not been looked at again
     * @throws Refusal if its settings cannot be read
     */
    @SuppressWarnings("ReferenceEquality") // Stamps that are equal say nothing of the files behind a linked folder.
    public LiveRepo next(FileStamps now, Map<String, byte[]> buffers) {
        boolean sameDisk = now == stamps;
        boolean sameBuffers = buffers.keySet().equals(unsaved.keySet())
                && buffers.keySet().stream().allMatch(file -> Arrays.equals(buffers.get(file), unsaved.get(file)));
        if (sameDisk && sameBuffers) {
            return this;
        }
        RecordedSources files = sameDisk
                ? disk
                : disk.next(new FolderSources(analysis.repo().root()), file -> stamps.hasSame(now, file));
        Map<String, byte[]> typed = Map.copyOf(buffers);
        Analysis later = analysis.next(overlaid(files, typed), file -> {
            if (unsaved.containsKey(file) || typed.containsKey(file)) {
                return Arrays.equals(unsaved.get(file), typed.get(file));
            }
            return sameDisk || stamps.hasSame(now, file);
        });
        return new LiveRepo(later, now, files, typed, () -> {});
    }

    private static Sources overlaid(Sources disk, Map<String, byte[]> unsaved) {
        return unsaved.isEmpty() ? disk : new OverlaySources(disk, unsaved, Set.of());
    }
}
