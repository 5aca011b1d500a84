package dev.inlay.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import dev.inlay.rules.rewrite.Result;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** The flag that makes a command answer a program. */
public final class JsonFlag {
    @Option(names = "--json", order = 90, description = "Print JSON.")
    private boolean on;

    public boolean isOn() {
        return on;
    }

    /** Writes an operation's result, unless this is a dry run, and says what it changes. */
    public void finish(Result result, boolean dryRun, PrintWriter out) {
        if (!on) {
            out.print(result.finish(dryRun));
            return;
        }
        // The files are compared before they are written.
        JsonObject answer = result.json(dryRun);
        result.finish(dryRun);
        print(answer, out);
    }

    /** Prints a value as one line. */
    public static void print(Object value, PrintWriter out) {
        out.println(new GsonBuilder().disableHtmlEscaping().create().toJson(value));
    }
}
