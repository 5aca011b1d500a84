package dev.inlay.resolve;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Rule;
import dev.inlay.message.Severity;
import dev.inlay.resolve.filter.Filter;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.resolve.page.Copy;
import dev.inlay.resolve.page.Layout;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.validate.Slip;
import dev.inlay.validate.ValidateRule;
import dev.inlay.validate.Validator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hands the documents that a context parsed to the validator, each with the filters that its content goes through. */
final class ValidatedSources {
    /** The system property by which the benchmark measures a build without validation. */
    private static final String SWITCH = "inlay.validate";

    /** What the resolver makes of a slip, in poorer words. */
    private static final Set<Rule> ECHOES =
            Set.of(ResolveRule.BAD_FILTER, ResolveRule.BAD_PUSH, ResolveRule.CONREF_TYPE);

    private ValidatedSources() {}

    static boolean isOn() {
        return !"false".equals(System.getProperty(SWITCH));
    }

    static List<Slip> slips(Layout layout, Documents documents) {
        if (!isOn()) {
            return List.of();
        }
        Map<Filter, Set<Document>> published = new HashMap<>();
        for (Copy copy : layout.copies()) {
            published
                    .computeIfAbsent(copy.identity().filter(), filter -> new HashSet<>())
                    .addAll(copy.sources());
        }
        Map<String, Document> maps = new HashMap<>();
        layout.tree().sources().forEach(map -> maps.put(map.path(), map));
        for (Branch branch : layout.tree().branches()) {
            Document map = maps.get(branch.element().origin().file());
            if (map != null) {
                published
                        .computeIfAbsent(branch.filter(), filter -> new HashSet<>())
                        .add(map);
            }
        }
        return new Validator(documents).check(published, layout.sources());
    }

    /** The resolver's messages and the validator's, with one for each slip. */
    static List<Message> together(Collection<Message> faults, List<Slip> slips) {
        Set<Location> misspelt = new HashSet<>();
        Set<Location> faulty = new HashSet<>();
        for (Message fault : faults) {
            if (ECHOES.contains(fault.rule()) && fault.severity() == Severity.ERROR) {
                faulty.add(fault.location());
            }
        }
        List<Message> all = new ArrayList<>();
        for (Slip slip : slips) {
            Message message = slip.message();
            boolean explains = slip.fix() != null
                    && (message.rule() == ValidateRule.MISSPELT_ATTRIBUTE
                            || message.rule() == ValidateRule.UNKNOWN_ELEMENT
                            || slip.fix().attribute().equals("conaction"));
            if (explains) {
                misspelt.add(message.location());
            }
            if (explains || !faulty.contains(message.location())) {
                all.add(message);
            }
        }
        for (Message fault : faults) {
            boolean isEcho = ECHOES.contains(fault.rule()) && misspelt.contains(fault.location());
            // A warning never takes the place of an error.
            if (!isEcho
                    || (fault.severity() == Severity.ERROR
                            && all.stream()
                                    .noneMatch(other -> other.location().equals(fault.location())
                                            && other.severity() == Severity.ERROR))) {
                all.add(fault);
            }
        }
        return all;
    }
}
