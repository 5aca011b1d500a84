package dev.inlay.cli.rules;

import dev.inlay.cli.JsonFlag;
import dev.inlay.rules.rewrite.Result;
import java.io.PrintWriter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that every operation on the sources has. */
final class DryRun {
    @Option(names = "--dry-run", description = "Prove the outcome and show the diff, but write nothing.")
    private boolean on;

    @Mixin
    private JsonFlag json = new JsonFlag();

    /** Writes an operation's result, or only shows it. */
    int finish(Result result, PrintWriter out) {
        json.finish(result, on, out);
        return 0;
    }
}
