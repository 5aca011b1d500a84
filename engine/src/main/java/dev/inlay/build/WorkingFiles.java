package dev.inlay.build;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.rules.records.Transaction;
import dev.inlay.source.FolderSources;
import dev.inlay.uses.Libraries;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Opens a doc repo as every command and goal must. */
public final class WorkingFiles {
    private WorkingFiles() {}

    /**
     * Finishes an operation that was killed, and then reads.
     *
     * @param artifacts libraries' archives, and consumers' uses
     */
    public static DocRepo open(Path folder, List<Path> artifacts) {
        if (!Files.isDirectory(folder)) {
            throw Refusal.wrongCall("there is no folder '" + folder + "'", "Name the top folder of the doc repo.");
        }
        Path root = folder.toAbsolutePath().normalize();
        Transaction.recover(root);
        return DocRepo.open(root, Libraries.mount(new FolderSources(root), artifacts));
    }
}
