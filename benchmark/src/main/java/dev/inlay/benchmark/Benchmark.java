package dev.inlay.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The benchmark command. It prints a Markdown table, a line as each is measured. */
@Command(
        name = "bin/benchmark",
        sortOptions = false,
        description =
                "Times whole processes into a cold output folder, and gives the median. With DITA_OT_HOME set, DITA-OT runs too.")
public final class Benchmark implements Callable<Integer> {
    private static final String BUILT = "\\d+ errors?, \\d+ warning";

    enum Row {
        FLOOR,
        HTML,
        ALL,
        PDF,
        CHECK,
        CHECK_ALL,
        REBUILD,
        SERVE,
        EDITOR,
        GRAMMAR,
        GENERATED,
        WIDE
    }

    private final Path checkout =
            Path.of(System.getProperty("inlay.checkout", "")).toAbsolutePath();

    @Option(
            names = "--manuals",
            paramLabel = "DIR",
            description = "A folder that holds oxygen/ and impala/, each with its inlay.xml.")
    private @Nullable Path manuals;

    @Option(
            names = "--rows",
            split = ",",
            paramLabel = "ROW",
            description = "Of: ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Row> rows = List.of(Row.values());

    @Option(
            names = "--launchers",
            split = ",",
            paramLabel = "NAME",
            description = "Of: ${COMPLETION-CANDIDATES}. Default: SCRIPT. MAVEN needs 'mvn install' first.")
    private List<Launcher> launchers = List.of(Launcher.SCRIPT);

    @Option(names = "--runs", paramLabel = "N", description = "Runs for each line. Default: 3.")
    private int runs = 3;

    @Option(names = "--peer-runs", paramLabel = "N", description = "Runs for each line of DITA-OT. Default: as --runs.")
    private int peerRuns = -1;

    @Option(names = "--peer-default", description = "Run DITA-OT only at its default, and not in parallel too.")
    private boolean peerDefault;

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "TOPICS",
            description = "The sizes of the generated sets. Default: 5000,50000.")
    private List<Integer> sizes = List.of(5_000, 50_000);

    @Option(names = "--wide", paramLabel = "TOPICS", description = "The size of the wide repo. Default: 10000.")
    private int wide = 10_000;

    @Option(
            names = "--commands",
            split = ",",
            paramLabel = "NAME",
            description = "Those to run on the wide repo, of: ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Growth.Work> commands = List.of(Growth.Work.values());

    @Option(
            names = "--generate",
            paramLabel = "DIR",
            description =
                    "Only write a generated set of the first size, or with --rows wide the wide repo, to profile with.")
    private @Nullable Path generate;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private double floor;
    private boolean failed;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws Exception {
        if (generate != null && rows.equals(List.of(Row.WIDE))) {
            WideRepo.write(generate, wide);
            return 0;
        }
        if (generate != null) {
            GeneratedSet.write(generate, sizes.get(0));
            return 0;
        }
        System.out.printf(
                "%d cores, %s %s, Java %s%n%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.version());
        if (!rows.equals(List.of(Row.WIDE))) {
            System.out.println("| Work | Run by | Seconds | Peak MB | Floors | Each run |\n|---|---|--:|--:|--:|---|");
        }
        try (Scratch workshop = new Scratch(manuals)) {
            for (Row row : EnumSet.copyOf(rows)) {
                measure(row, workshop);
            }
        } catch (Scratch.Failed e) {
            System.err.println("error: " + e.getMessage());
            return 2;
        }
        return failed ? 1 : 0;
    }

    private void measure(Row row, Scratch workshop) throws Exception {
        switch (row) {
            case FLOOR -> {
                Path oxygen = workshop.manual("oxygen");
                List<String> command = Floor.command(oxygen);
                floor = line(
                                "Floor: parse Oxygen's guide",
                                "java",
                                () -> repeat(runs, () -> workshop.run(oxygen, command, Map.of(), "")))
                        .map(Measure::seconds)
                        .orElse(0.0);
            }
            case HTML ->
                builds("HTML, Oxygen's `editor-sa`", workshop, workshop.manual("oxygen"), "editor-sa", "html5");
            case ALL -> builds("HTML, Oxygen's 12 contexts", workshop, workshop.manual("oxygen"), "", "html5");
            case PDF -> builds("PDF, Impala's `print`", workshop, workshop.manual("impala"), "print", "pdf");
            case CHECK, CHECK_ALL, REBUILD, SERVE -> {
                for (Launcher launcher : launchers) {
                    workshop.clean();
                    afterEdit(row, workshop, launcher, workshop.manual("oxygen"));
                }
            }
            case EDITOR -> {
                Path oxygen = workshop.ownedOxygen();
                for (String title : List.of("In the editor, with no cache", "The same after an earlier run")) {
                    Typing.print(title, Launcher.SCRIPT.command(checkout, oxygen, "lsp"), oxygen, floor);
                }
            }
            case GRAMMAR -> grammar(workshop);
            case WIDE -> {
                Launcher launcher = launchers.contains(Launcher.JAR) ? Launcher.JAR : Launcher.SCRIPT;
                failed |= !new Growth(workshop, checkout, launcher, runs).print(wide, commands);
            }
            case GENERATED -> {
                for (int size : sizes) {
                    Path set = workshop.generated(size);
                    for (Launcher launcher : launchers) {
                        line(
                                "HTML, " + size + " generated topics, `-Xmx4g`",
                                launcher.label(),
                                () -> repeat(runs, () -> {
                                    workshop.clean();
                                    return build(workshop, launcher, set, "", "html5", "-Xmx4g");
                                }));
                    }
                }
            }
        }
    }

    /** Builds with and without the checks take turns, so that a drift in the machine's speed meets both alike. */
    private void grammar(Scratch workshop) throws Exception {
        Path repo = workshop.manual("oxygen");
        List<Measure> with = new ArrayList<>();
        List<Measure> without = new ArrayList<>();
        for (int run = 0; run < 2 * Math.max(1, runs); run++) {
            boolean validates = run % 4 == 0 || run % 4 == 3;
            workshop.clean();
            (validates ? with : without)
                    .add(build(workshop, Launcher.SCRIPT, repo, "editor-sa", "html5", "-Dinlay.validate=" + validates));
        }
        double added = Measure.median(with).seconds() / Measure.median(without).seconds() - 1;
        String by = Launcher.SCRIPT.label();
        line("HTML, `editor-sa`, without grammar checks", by, () -> without);
        line(String.format(Locale.ROOT, "The same with them: %+.1f%%", 100 * added), by, () -> with);
    }

    private void builds(String work, Scratch workshop, Path repo, String context, String format) throws Exception {
        for (Launcher launcher : launchers) {
            line(
                    work,
                    launcher.label(),
                    () -> repeat(runs, () -> {
                        workshop.clean();
                        return build(workshop, launcher, repo, context, format, "");
                    }));
        }
        String home = System.getenv("DITA_OT_HOME");
        if (home != null && peerRuns != 0) {
            boolean before = failed;
            for (List<String> mode : peerDefault ? Peer.MODES.subList(0, 1) : Peer.MODES) {
                line(
                        work,
                        ("dita " + String.join(" ", mode)).strip(),
                        () -> repeat(
                                peerRuns < 0 ? runs : peerRuns,
                                () -> Peer.build(
                                        Path.of(home).toAbsolutePath(), workshop, repo, context, format, mode)));
            }
            failed = before;
        }
    }

    private void afterEdit(Row row, Scratch workshop, Launcher launcher, Path repo) throws Exception {
        switch (row) {
            case SERVE -> {
                List<String> serve = launcher.command(
                        checkout,
                        repo,
                        "serve",
                        "--port",
                        "0",
                        "-o",
                        workshop.output().toString());
                line(
                        "Saved edit to refreshed page",
                        launcher.label(),
                        () -> Refresh.measure(workshop, repo, serve, launcher.environment(""), runs));
            }
            case REBUILD -> rebuilds(workshop, launcher, repo);
            case CHECK -> checks(workshop, launcher, repo);
            default -> {
                EditOfAll edit = new EditOfAll(repo);
                try (edit) {
                    line(
                            "`check` when every unit is edited",
                            launcher.label(),
                            () -> repeat(runs, () -> check(workshop, launcher, repo, "The check (fails|passes)")));
                }
            }
        }
    }

    /** Each run is a cold build, a build after an edit, and one after none, so that a drift in speed meets all alike. */
    private void rebuilds(Scratch workshop, Launcher launcher, Path repo) throws Exception {
        List<Measure> cold = new ArrayList<>();
        List<Measure> edited = new ArrayList<>();
        List<Measure> unedited = new ArrayList<>();
        for (int run = 0; run < Math.max(1, runs); run++) {
            workshop.clean();
            cold.add(build(workshop, launcher, repo, "", "html5", ""));
            try (Edit edit = new Edit(repo)) {
                edit.save();
                edited.add(build(workshop, launcher, repo, "", "html5", ""));
                unedited.add(build(workshop, launcher, repo, "", "html5", ""));
            }
        }
        double share = Measure.median(edited).seconds() / Measure.median(cold).seconds();
        line("12 contexts, cold", launcher.label(), () -> cold);
        line(String.format(Locale.ROOT, "Again after one edit: %.0f%%", 100 * share), launcher.label(), () -> edited);
        line("Again after no edit", launcher.label(), () -> unedited);
    }

    private void checks(Scratch workshop, Launcher launcher, Path repo) throws Exception {
        try (Edit edit = new Edit(repo)) {
            for (boolean isFirst : List.of(true, false)) {
                line(
                        isFirst ? "`check` of one edit, with no cache" : "The same after an earlier run",
                        launcher.label(),
                        () -> repeat(runs, () -> {
                            if (isFirst) {
                                workshop.clean();
                            }
                            edit.save();
                            return check(workshop, launcher, repo, "introduction\\.dita");
                        }));
            }
        }
    }

    private Measure check(Scratch workshop, Launcher launcher, Path repo, String proof) throws Exception {
        return workshop.run(repo, launcher.command(checkout, repo, "check"), launcher.environment(""), proof);
    }

    private Measure build(Scratch workshop, Launcher launcher, Path repo, String context, String format, String flags)
            throws IOException, InterruptedException {
        List<String> options =
                new ArrayList<>(List.of("-f", format, "-o", workshop.output().toString()));
        options.addAll(context.isEmpty() ? List.of() : List.of("--context", context));
        return workshop.run(
                repo,
                launcher.command(checkout, repo, "build", options.toArray(String[]::new)),
                launcher.environment(flags),
                BUILT);
    }

    private static List<Measure> repeat(int count, Callable<Measure> run) throws Exception {
        List<Measure> measures = new ArrayList<>();
        for (int i = 0; i < Math.max(1, count); i++) {
            measures.add(run.call());
        }
        return measures;
    }

    private Optional<Measure> line(String work, String by, Callable<List<Measure>> measures) throws Exception {
        try {
            List<Measure> each = measures.call();
            Measure median = Measure.median(each);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | `%s` | %.2f | %d | %s | %s |%n",
                    work,
                    by,
                    median.seconds(),
                    median.megabytes(),
                    floor > 0 ? String.format(Locale.ROOT, "%.1f", median.seconds() / floor) : "",
                    each.stream()
                            .map(run -> String.format(Locale.ROOT, "%.2f", run.seconds()))
                            .collect(Collectors.joining(", ")));
            return Optional.of(median);
        } catch (IOException e) {
            System.out.printf("| %s | `%s` | failed | | | %s |%n", work, by, e.getMessage());
            failed = true;
            return Optional.empty();
        }
    }
}
