package dev.inlay.live;

import dev.inlay.build.Analysis;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import dev.inlay.source.FolderSources;
import dev.inlay.source.OverlaySources;
import dev.inlay.source.Sources;
import dev.inlay.uses.Libraries;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A doc repo in memory, as its files and an editor's unsaved buffers stand at one moment. Immutable. */
public final class LiveRepo {
    private final Analysis analysis;
    private final FileStamps stamps;
    private final Sources disk;
    private final Map<String, byte[]> unsaved;

    private LiveRepo(Analysis analysis, FileStamps stamps, Sources disk, Map<String, byte[]> unsaved) {
        this.analysis = analysis;
        this.stamps = stamps;
        this.disk = disk;
        this.unsaved = unsaved;
    }

    /**
     * Of a doc repo that is open already.
     *
     * @param stamps older than any reading of the files, so that a save in between counts as a change
     */
    public static LiveRepo of(DocRepo repo, FileStamps stamps, Call call) {
        return new LiveRepo(Analysis.of(repo, call), stamps, new FolderSources(repo.root()), Map.of());
    }

    /**
     * Opens a doc repo with some files as an editor holds them.
     *
     * @param artifacts libraries' archives, and consumers' uses
     * @throws Refusal if its settings cannot be read
     */
    public static LiveRepo open(
            Path root, List<Path> artifacts, FileStamps stamps, Map<String, byte[]> unsaved, Call call) {
        Sources disk = new FolderSources(root);
        DocRepo repo = DocRepo.open(root, Libraries.mount(overlaid(disk, unsaved), artifacts));
        return new LiveRepo(Analysis.of(repo, call), stamps, disk, Map.copyOf(unsaved));
    }

    public Analysis analysis() {
        return analysis;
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
        Sources files = sameDisk ? disk : new FolderSources(analysis.repo().root());
        Map<String, byte[]> typed = Map.copyOf(buffers);
        Analysis later = analysis.next(overlaid(files, typed), file -> {
            if (unsaved.containsKey(file) || typed.containsKey(file)) {
                return Arrays.equals(unsaved.get(file), typed.get(file));
            }
            return sameDisk || stamps.hasSame(now, file);
        });
        return new LiveRepo(later, now, files, typed);
    }

    private static Sources overlaid(Sources disk, Map<String, byte[]> unsaved) {
        return unsaved.isEmpty() ? disk : new OverlaySources(disk, unsaved, Set.of());
    }
}
