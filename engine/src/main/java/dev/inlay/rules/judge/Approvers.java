package dev.inlay.rules.judge;

import dev.inlay.config.Owner;
import dev.inlay.git.Base;
import dev.inlay.git.CodeHost;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.rules.Call;
import dev.inlay.rules.Finding;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.records.Decision;
import dev.inlay.uses.CodeOwners;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the decisions that no line of CODEOWNERS puts before the team that they reach. */
public final class Approvers {
    private Approvers() {}

    public static List<Finding> findings(
            EditedUnits edited, PendingDecisions decisions, Exemptions exemptions, Base base, Call call) {
        Map<String, String> filedFor = new TreeMap<>();
        for (Reach reach : edited.all()) {
            for (String team : exemptions.teams(reach).keySet()) {
                decisions.filesOn(reach.unit()).stream()
                        .filter(file -> Owner.isHandle(team) && file.startsWith(Decision.folderOf(team)))
                        .forEach(file -> filedFor.putIfAbsent(team, file));
            }
        }
        if (filedFor.isEmpty()) {
            return List.of();
        }
        Snapshot head = edited.comparison().after();
        List<CodeOwners> files = List.of(
                Author.codeOwners(edited.comparison().before(), base, call),
                CodeOwners.read(
                        head.sources(),
                        head.repo().root(),
                        CodeHost.of(head.repo().root(), call.environment())));
        List<Finding> findings = new ArrayList<>();
        filedFor.forEach((team, file) -> {
            if (files.stream().noneMatch(owners -> owners.requires(file, team))) {
                findings.add(Finding.of(Message.of(
                        ForkRule.MISSING_APPROVER,
                        Location.of(file),
                        "the host will not ask " + team + " to approve this decision",
                        "Add this line at the end of CODEOWNERS:\n  "
                                + CodeOwners.line(base.folder() + Decision.folderOf(team), team))));
            }
        });
        return findings;
    }
}
