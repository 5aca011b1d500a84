package dev.inlay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs each command on the {@link WideRepo} and on one a tenth its size, with no cache, and prints how its time grows. */
final class Growth {
    private static final int SIZE_RATIO = 10;
    private static final double MOST_GROWTH = 12;
    private static final Pattern PAIR = Pattern.compile("map=\"[^\"]*\"( filter=\"[^\"]*\")?");
    private static final Pattern PROGRESS = Pattern.compile("(?m)\\d+ s\\)$");
    private static final String EDITED = WideRepo.NOTE_TEXT.replace("after", "before");

    /** Each command that reads the doc repo. {@code MAP} is the call with DITA-OT's flags, and {@code REBUILD} a build after a build and an edit. */
    enum Work {
        INIT,
        MAP,
        BUILD,
        REBUILD,
        SERVE,
        USES,
        QUERY,
        SEARCH,
        REPORT,
        CHECK,
        ACCEPT,
        FORK,
        SYNC,
        MERGE,
        EXTRACT,
        MOVE
    }

    private final Scratch scratch;
    private final Path checkout;
    private final Launcher launcher;
    private final int runs;

    /** @param launcher one that takes the command's own flags */
    Growth(Scratch scratch, Path checkout, Launcher launcher, int runs) {
        this.scratch = scratch;
        this.checkout = checkout;
        this.launcher = launcher;
        this.runs = Math.max(1, runs);
    }

    /** Prints a table of its own, and gives whether every command did its work. */
    boolean print(int topics, List<Work> works) throws IOException, InterruptedException {
        Path small = scratch.wide(topics / SIZE_RATIO);
        Path large = scratch.wide(topics);
        System.out.printf(
                "%n| Wide repo | Seconds, %d topics | Seconds, %d topics | Growth | Floors | Peak MB | Progress shown |%n",
                topics / SIZE_RATIO, topics);
        System.out.println("|---|--:|--:|--:|--:|--:|---|");
        Measure floor = median(() -> scratch.run(large, Floor.command(large), Map.of(), ""));
        row("Floor", median(() -> scratch.run(small, Floor.command(small), Map.of(), "")), floor, floor);
        boolean worked = true;
        for (Work work : works) {
            String name = switch (work) {
                case MAP -> "`-i MAP`";
                case REBUILD -> "`build` after one edit";
                default -> "`" + work.name().toLowerCase(Locale.ROOT) + "`";
            };
            try {
                row(name, median(() -> run(work, small)), median(() -> run(work, large)), floor);
            } catch (Scratch.Failed e) {
                System.out.printf("| %s | failed: %s |%n", name, e.getMessage());
                worked = false;
            }
        }
        return worked;
    }

    private interface Run {
        Measure once() throws IOException, InterruptedException;
    }

    private Measure median(Run run) throws IOException, InterruptedException {
        List<Measure> each = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            each.add(run.once());
        }
        return Measure.median(each);
    }

    private void row(String name, Measure small, Measure large, Measure floor) throws IOException {
        double growth = large.seconds() / small.seconds();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %.1f%s | %.1f | %d | %s |%n",
                name,
                small.seconds(),
                large.seconds(),
                growth,
                growth > MOST_GROWTH ? ", too much" : "",
                large.seconds() / floor.seconds(),
                large.megabytes(),
                PROGRESS.matcher(Files.readString(scratch.log())).find() ? "yes" : "no");
    }

    private Measure run(Work work, Path repo) throws IOException, InterruptedException {
        scratch.clean();
        scratch.git(repo, "reset -q --hard " + Scratch.BASE);
        scratch.git(repo, "clean -xdfq");
        String out = scratch.output().toString();
        return switch (work) {
            case INIT -> init(repo);
            case MAP ->
                inlay(
                        repo,
                        "0 errors",
                        "-i",
                        "voice/" + WideRepo.CONTEXT + ".ditamap",
                        "--filter=voice/config/filter-android.ditaval",
                        "-f",
                        "html5",
                        "-o",
                        out);
            case BUILD -> inlay(repo, "0 errors", "build", "-f", "html", "-o", out);
            case REBUILD -> {
                run(Work.BUILD, repo);
                Path topic = repo.resolve(WideRepo.TOPIC);
                Files.writeString(topic, Files.readString(topic).replaceFirst("</p>", " Edited.</p>"));
                yield inlay(repo, "0 errors", "build", "-f", "html", "-o", out);
            }
            case SERVE ->
                Refresh.firstPage(
                        scratch,
                        repo,
                        launcher.command(checkout, repo, "serve", "--port", "0", "-o", out),
                        WideRepo.CONTEXT + "/api/t1.html",
                        WideRepo.NOTE_TEXT);
            case USES -> inlay(repo, "shared", "uses", WideRepo.NOTE);
            case QUERY -> inlay(repo, "notes\\.dita", "query", "unit[@type='element'][@verdict='shared']");
            case SEARCH -> inlay(repo, "notes\\.dita", "search", "join", "a", "channel");
            case REPORT -> inlay(repo, "0 errors", "report", "-o", out);
            case CHECK -> inlay(edit(repo, EDITED), "undecided-change", "check", "--as", "android");
            case ACCEPT ->
                inlay(edit(repo, EDITED), "decisions", "accept", WideRepo.NOTE, "--as", "android", "--why", "For all.");
            case FORK -> fork(repo);
            case SYNC -> inlay(edit(forked(repo), WideRepo.NOTE_TEXT.replace("at once", "soon")), "notes", "sync");
            case MERGE -> inlay(edit(forked(repo), EDITED), "notes", "merge");
            case EXTRACT -> inlay(repo, "t31\\.dita", "extract", WideRepo.TOPIC + "#t1/pasted");
            case MOVE -> inlay(repo, "keys-api", "move", WideRepo.TOPIC, "voice/api/join.dita");
        };
    }

    /** Its time counts only if it finds just the contexts that the repo was written with. */
    private Measure init(Path repo) throws IOException, InterruptedException {
        Path settings = repo.resolve("inlay.xml");
        Set<String> meant = pairs(settings);
        Files.delete(settings);
        Measure measure = inlay(repo, "", "init");
        Set<String> found = pairs(settings);
        if (!found.equals(meant)) {
            throw new Scratch.Failed("its " + found.size() + " contexts are not the repo's " + meant.size());
        }
        return measure;
    }

    private static Set<String> pairs(Path settings) throws IOException {
        return PAIR.matcher(Files.readString(settings))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private Measure fork(Path repo) throws IOException, InterruptedException {
        return inlay(edit(repo, EDITED), "notes", "fork", WideRepo.NOTE, "--as", "android", "--for", WideRepo.CONTEXT);
    }

    private Path forked(Path repo) throws IOException, InterruptedException {
        fork(repo);
        scratch.git(repo, "add -A -- . :!target");
        scratch.git(repo, "commit -qm Fork");
        scratch.git(repo, "clean -xdfq");
        return repo;
    }

    private static Path edit(Path repo, String note) throws IOException {
        Path notes = repo.resolve(WideRepo.NOTES);
        Files.writeString(notes, Files.readString(notes).replace(WideRepo.NOTE_TEXT, note));
        return repo;
    }

    /** @param proof what the output has when the work was done */
    private Measure inlay(Path repo, String proof, String name, String... options)
            throws IOException, InterruptedException {
        return scratch.run(repo, launcher.command(checkout, repo, name, options), Map.of(), proof);
    }
}
