package dev.inlay.serve;

import dev.inlay.build.Analysis;
import dev.inlay.config.DocRepo;
import dev.inlay.rules.Call;
import dev.inlay.source.FolderSources;

/** A doc repo in memory, as its files stand between two saves. */
record LiveRepo(Analysis analysis, FileStamps stamps) {
    /** The stamps must be older than any reading of the files, so that a save in between counts as a change. */
    static LiveRepo open(DocRepo repo, FileStamps stamps, Call call) {
        return new LiveRepo(Analysis.of(repo, call), stamps);
    }

    /** The doc repo after some files changed. */
    LiveRepo next(FileStamps now) {
        return new LiveRepo(
                analysis.next(new FolderSources(analysis.repo().root()), file -> stamps.hasSame(now, file)), now);
    }
}
