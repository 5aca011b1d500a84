package dev.inlay.rules;

import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a rule or an operation was called.
 *
 * @param base the revision that the user named
 * @param as the owner that the user named as the author
 * @param environment the process's variables, in which CI describes a run
 * @param maven whether the commands that Inlay suggests should be goals
 */
public record Call(@Nullable String base, @Nullable String as, Map<String, String> environment, boolean maven) {

    /** With nothing named, from the command line. */
    public static Call plain(Map<String, String> environment) {
        return new Call(null, null, environment, false);
    }

    /** A command for the user to paste. Options are names and values in turn; a flag has an empty value. */
    public String command(String name, String unit, String... options) {
        StringBuilder line = new StringBuilder(maven ? "mvn inlay:" + name + " -Dinlay.unit=" : "inlay " + name + " ");
        line.append(quote(!maven && unit.startsWith("-") ? "./" + unit : unit));
        List<String> all = new ArrayList<>(List.of(options));
        if (base != null && (name.equals("accept") || name.equals("fork"))) {
            Collections.addAll(all, "base", base);
        }
        for (int i = 0; i < all.size(); i += 2) {
            line.append(maven ? " -Dinlay." : " --").append(all.get(i));
            if (!all.get(i + 1).isEmpty()) {
                line.append(maven ? "=" : " ").append(quote(all.get(i + 1)));
            }
        }
        return line.toString();
    }

    /** The command that renames a unit. */
    public String move(Unit from, Unit to) {
        return maven
                ? command("move", from.toString(), "to", to.toString())
                : command("move", from.toString()) + " " + quote(to.toString());
    }

    /** The command that makes a copy reuse its original. */
    public String extract(String original, String copy) {
        return maven ? command("extract", original + "," + copy) : command("extract", original) + " " + quote(copy);
    }

    /** As a POSIX shell reads it. */
    private static String quote(String word) {
        return word.matches("[\\w./:,=@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
