package dev.inlay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** DITA-OT, run as a black box on the same contexts. */
final class Peer {
    static final List<List<String>> MODES = List.of(List.of(), List.of("--parallel=true", "--store-type=memory"));
    private static final Pattern CONTEXT =
            Pattern.compile("<context name=\"([^\"]+)\" map=\"([^\"]+)\" filter=\"([^\"]+)\"");

    private Peer() {}

    /** One process for each context, in turn; all contexts if the name is empty. */
    static Measure build(Path home, Scratch workshop, Path repo, String context, String format, List<String> mode)
            throws IOException, InterruptedException {
        workshop.clean();
        Measure sum = new Measure(0, 0);
        for (Matcher found = CONTEXT.matcher(Files.readString(repo.resolve("inlay.xml"))); found.find(); ) {
            if (context.isEmpty() || context.equals(found.group(1))) {
                Path output = workshop.output().resolve(found.group(1));
                List<String> command = new ArrayList<>(List.of(
                        home.resolve("bin/dita").toString(),
                        "-i",
                        found.group(2),
                        "--filter=" + found.group(3),
                        "-f",
                        format,
                        "-o",
                        output.toString()));
                command.addAll(mode);
                sum = sum.then(workshop.run(repo, command, Map.of(), ""));
                try (Stream<Path> files = Files.walk(output)) {
                    if (files.noneMatch(file -> file.toString().endsWith(format.equals("pdf") ? ".pdf" : ".html")
                            && file.toFile().length() > 0)) {
                        throw new Scratch.Failed("nothing was written");
                    }
                }
            }
        }
        return sum;
    }
}
