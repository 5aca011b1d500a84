package dev.inlay.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scratch folder with copies of the manuals, in which processes are run and timed. */
final class Scratch implements AutoCloseable {
    /** A process ended badly or wrote nothing, so its time says nothing. */
    static final class Failed extends IOException {
        private static final long serialVersionUID = 1;

        Failed(String why) {
            super(why);
        }
    }

    /** The tag of a repo's first commit. */
    static final String BASE = "base";

    private final Path scratch = Files.createTempDirectory("inlay-benchmark");
    private final @Nullable Path manuals;

    Scratch(@Nullable Path manuals) throws IOException {
        this.manuals = manuals;
    }

    /** A copy of a manual, committed to git. */
    Path manual(String name) throws IOException, InterruptedException {
        Path copy = scratch.resolve(name);
        if (!Files.exists(copy)) {
            if (manuals == null || !Files.isRegularFile(manuals.resolve(name).resolve("inlay.xml"))) {
                throw new Failed("--manuals must name a folder that holds " + name + "/inlay.xml");
            }
            Path source = manuals.resolve(name);
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.toList()) {
                    Files.copy(file, copy.resolve(source.relativize(file)));
                }
            }
            commit(copy);
        }
        return copy;
    }

    /** A further copy of Oxygen's guide, in which each context has an owner, so that an edit needs a decision. */
    Path ownedOxygen() throws IOException, InterruptedException {
        Path copy = scratch.resolve("owned");
        git(scratch, "clone -q " + manual("oxygen").getFileName() + " owned");
        Path settings = copy.resolve("inlay.xml");
        Files.writeString(settings, Files.readString(settings).replaceAll("<context name=(\"[^\"]+\")", "$0 owner=$1"));
        git(copy, "commit -qam Owners");
        git(copy, "remote remove origin");
        return copy;
    }

    /** A {@link WideRepo}, committed to git. */
    Path wide(int topics) throws IOException, InterruptedException {
        Path folder = scratch.resolve("wide-" + topics);
        if (!Files.exists(folder)) {
            WideRepo.write(folder, topics);
            commit(folder);
        }
        return folder;
    }

    private void commit(Path folder) throws IOException, InterruptedException {
        for (String step : List.of("init -q -b main", "add -A", "commit -qm Base", "tag " + BASE)) {
            git(folder, step);
        }
    }

    /** @param arguments parted by spaces */
    void git(Path folder, String arguments) throws IOException, InterruptedException {
        String command = "git -c user.name=Benchmark -c user.email=benchmark@example.org -c gc.auto=0 " + arguments;
        run(folder, List.of(command.split(" ", -1)), Map.of(), "");
    }

    Path generated(int topics) throws IOException {
        Path folder = scratch.resolve("generated-" + topics);
        if (!Files.exists(folder)) {
            GeneratedSet.write(folder, topics);
        }
        return folder;
    }

    Path output() {
        return scratch.resolve("out");
    }

    Path log() {
        return scratch.resolve("log.txt");
    }

    /** Removes the output, and every repo's cache. */
    void clean() throws IOException {
        delete(output());
        try (Stream<Path> repos = Files.list(scratch)) {
            for (Path repo : repos.toList()) {
                delete(repo.resolve("target"));
            }
        }
    }

    Process start(Path folder, List<String> command, Map<String, String> environment) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log().toFile());
        builder.environment().putAll(environment);
        return builder.start();
    }

    /** Times a process. Real manuals have errors, so exit 1 counts if the output has the text that shows that the work was done. */
    Measure run(Path folder, List<String> command, Map<String, String> environment, String proof)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = start(folder, command, environment);
        Measure measure = Measure.of(process, start);
        String said = new String(Files.readAllBytes(log()), UTF_8);
        if (process.exitValue() > (proof.isEmpty() ? 0 : 1)
                || !Pattern.compile(proof).matcher(said).find()) {
            throw new Failed("exit " + process.exitValue() + ": "
                    + said.substring(Math.max(0, said.length() - 300)).strip().replaceAll("\\s+", " "));
        }
        return measure;
    }

    @Override
    public void close() throws IOException {
        delete(scratch);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
