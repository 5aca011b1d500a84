package dev.inlay.rules.judge;

import dev.inlay.config.Context;
import dev.inlay.config.Settings;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.rules.Finding;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Comparison;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reports what a change does to the settings that judge it. */
public final class SettingsChange {
    private SettingsChange() {}

    public static List<Finding> findings(Comparison comparison) {
        Map<String, String> old = describe(comparison.before());
        Map<String, String> now = describe(comparison.after());
        Set<String> names = new TreeSet<>(old.keySet());
        names.addAll(now.keySet());
        List<Finding> findings = new ArrayList<>();
        for (String name : names) {
            String was = old.get(name);
            String is = now.get(name);
            if (is == null) {
                findings.add(note(Settings.FILE, name + " is removed; it had " + was));
            } else if (was == null) {
                findings.add(note(Settings.FILE, name + " is new, with " + is));
            } else if (!was.equals(is)) {
                findings.add(note(Settings.FILE, name + " has " + is + "; it had " + was));
            }
        }
        comparison.changedFiles().stream()
                .filter(file -> file.endsWith("CODEOWNERS"))
                .forEach(file -> findings.add(note(file, "the code owners are changed")));
        comparison.before().contexts().stream()
                .filter(context -> context.frozen() && comparison.now(context).isEmpty())
                .forEach(context -> findings.add(Finding.of(Message.of(
                                ForkRule.FROZEN_CONTEXT,
                                Location.of(Settings.FILE),
                                "the frozen context " + context.name() + " is deleted with its files",
                                "Take it out of the settings in one change, and delete its files in the next.")
                        .in(List.of(context.name())))));
        return findings;
    }

    private static Finding note(String file, String text) {
        return Finding.of(Message.of(
                ForkRule.SETTINGS_CHANGED, Location.of(file), text, "The base's settings judge this change."));
    }

    private static Map<String, String> describe(Snapshot state) {
        Settings settings = state.repo().settings();
        Map<String, String> all = new HashMap<>();
        for (Context context : settings.declaredContexts()) {
            String owner = context.owner() == null ? "no owner" : "the owner " + context.owner();
            String frozen = context.frozen() ? ", frozen" : "";
            String pinned = context.rev() == null ? "" : ", pinned to " + context.rev();
            all.put("the context " + context.name(), owner + frozen + pinned);
        }
        settings.owners()
                .forEach(owner ->
                        all.put("the owner " + owner.name(), "the authors " + String.join(" ", owner.authors())));
        settings.sections("owner").stream()
                .filter(owner -> owner.has("home"))
                .forEach(owner -> all.merge(
                        "the home of " + owner.attribute("name", ""),
                        "the files " + owner.attribute("home", ""),
                        (one, other) -> one + " and " + other));
        settings.severities()
                .forEach((rule, severity) -> all.put("the setting for " + rule, "the severity " + severity.id()));
        return all;
    }
}
