package dev.inlay.rules;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Clone;
import dev.inlay.message.Severity;
import dev.inlay.rules.records.Decision;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Two teams at one doc repo. Both publish {@link #COMMON}; each reuses its own parts twice, and so may edit them freely. */
public final class Teams {
    public static final String RED = "red@red.example.org";
    public static final String BLUE = "blue@blue.example.org";
    public static final String COMMON = "common/parts.dita";
    public static final String PASSES = "passes";
    public static final String UNDECIDED = "undecided-change";
    public static final String SETTINGS = """
    <inlay>
    <context name="red" map="red.ditamap" owner="red-team"/>
    <context name="blue" map="blue.ditamap" owner="blue-team"/>
    <owner name="red-team" authors="*@red.example.org"/>
    <owner name="blue-team" authors="*@blue.example.org"/>
    </inlay>
    """;

    private Teams() {}

    /** Committed on main, with files added or replaced. Git's user is of the red team. */
    public static Desk at(Path folder, String... files) {
        List<String> all = new ArrayList<>(List.of(
                "inlay.xml", SETTINGS, "src/pump.c", "int speed;\n", COMMON, "<p id='tip'>Unplug the pump.</p>"));
        for (String team : List.of("red", "blue")) {
            Collections.addAll(
                    all,
                    team + "/parts.dita",
                    "<p id='tip'>Paint the pump " + team + ".</p>",
                    team + "/fit.dita",
                    "<p conref='parts.dita#parts/tip'/>",
                    team + "/mend.dita",
                    "<p conref='parts.dita#parts/tip'/>",
                    team + ".ditamap",
                    "<map>\n<topicref href='common/parts.dita'/>\n<topicref href='" + team
                            + "/fit.dita'/>\n<topicref href='" + team + "/mend.dita'/>\n</map>\n");
        }
        Collections.addAll(all, files);
        Desk desk = Desk.of(folder, all.toArray(String[]::new));
        desk.git().set("user", "email", RED);
        return desk;
    }

    /** Changes the meaning of a folder's parts. */
    public static Clone edit(Clone git, String folder) {
        return git.edit(folder + "/parts.dita", " the ", " the big ");
    }

    /** {@link #PASSES}, or the rules that fail. */
    public static String verdict(Outcome outcome) {
        return outcome.fails()
                ? outcome.findings().stream()
                        .map(Finding::brief)
                        .filter(message -> message.severity() == Severity.ERROR)
                        .map(message -> message.rule().id())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" "))
                : PASSES;
    }

    public static String verdict(Desk desk) {
        return verdict(desk.check());
    }

    /** With variables, as names and values in turn. */
    public static String verdict(Path docRepo, String... variables) {
        Map<String, String> environment = new HashMap<>(Clone.ISOLATED);
        for (int i = 0; i < variables.length; i += 2) {
            environment.put(variables[i], variables[i + 1]);
        }
        return verdict(Check.run(DocRepo.open(docRepo), Call.plain(environment)));
    }

    /** All that a context reads. */
    public static String reads(Desk desk, String context) {
        return String.join("\n", desk.reads().get(context).values());
    }

    /** The decisions that are not committed. */
    public static List<String> decisions(Desk desk) {
        return desk.git().changed().stream()
                .filter(file -> file.startsWith(Decision.FOLDER))
                .toList();
    }
}
