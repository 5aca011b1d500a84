package dev.inlay.rules.judge;

import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.records.AcceptedEdit;
import dev.inlay.rules.records.Decision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Collects the edits that one decision is to cover, and files it for each team that they reach. */
public final class NewDecision {
    private final Exemptions exemptions;
    private final Map<String, List<AcceptedEdit>> byTeam = new TreeMap<>();
    private final Set<String> by = new TreeSet<>();

    public NewDecision(Exemptions exemptions) {
        this.exemptions = exemptions;
    }

    /**
     * Adds an edit, and gives the other teams that it reaches.
     *
     * @param edited the edits that it is one of: those since the base, or those beyond earlier decisions
     */
    public List<String> add(EditedUnits edited, Reach reach, List<String> returned) {
        AcceptedEdit edit = edited.bind(reach, returned);
        List<String> others = new ArrayList<>();
        for (String team : exemptions.teams(reach).keySet()) {
            if (!team.isEmpty()) {
                (exemptions.author().isOf(team) ? by : others).add(team);
            }
        }
        for (String team : others.isEmpty() ? List.of("") : others) {
            byTeam.computeIfAbsent(team, name -> new ArrayList<>()).add(edit);
        }
        return others;
    }

    public Map<String, byte[]> files(String why, boolean trivial, String base) {
        Map<String, byte[]> files = new TreeMap<>();
        byTeam.forEach((team, edits) -> {
            Decision decision = new Decision(why, trivial, List.copyOf(by), base, edits);
            files.put(decision.file(team), decision.bytes());
        });
        return files;
    }
}
