package dev.inlay.build;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.output.OutputFolder;
import dev.inlay.uses.DocSet;
import java.util.function.Supplier;

/** The reuse report as a part of a site. */
public final class Report {
    public static final String FOLDER = "reuse";

    private Report() {}

    /** Writes it with the check's findings. A site needs no git, so it has none where the check cannot run. */
    public static void write(DocRepo repo, DocSet set, Supplier<dev.inlay.rules.Outcome> check, boolean publicOnly, OutputFolder folder) {
        /*REPORT*/
    }
}
