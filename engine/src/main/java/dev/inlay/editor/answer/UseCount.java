package dev.inlay.editor.answer;

import dev.inlay.resolve.Use;
import dev.inlay.rules.Change;
import dev.inlay.uses.Ownership;
import dev.inlay.uses.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Some uses, in the words of {@code inlay uses}.
 *
 * @param writer the names under which the person asking owns uses
 */
record UseCount(List<Use> uses, Ownership ownership, List<String> writer) {
    /** Such as "17 uses in 12 contexts, shared". */
    String label() {
        if (uses.isEmpty()) {
            return Verdict.UNUSED.id();
        }
        int count = ownership.count(uses);
        Verdict verdict = Verdict.of(count);
        if (verdict == Verdict.SHARED && uses.stream().allMatch(this::isOwn)) {
            verdict = Verdict.YOURS;
        }
        return Change.count(count, "use") + " in "
                + Change.count(ownersByContext().size(), "context") + ", " + verdict.id();
    }

    private boolean isOwn(Use use) {
        return writer.stream().anyMatch(name -> ownership.isOwnedBy(use, name));
    }

    /** Such as "linux (linux-team), web". */
    String contexts() {
        return ownersByContext().entrySet().stream()
                .map(entry -> entry.getValue().isEmpty()
                        ? entry.getKey()
                        : entry.getKey() + " (" + String.join(", ", entry.getValue()) + ")")
                .collect(Collectors.joining(", "));
    }

    private Map<String, Set<String>> ownersByContext() {
        Map<String, Set<String>> owners = new LinkedHashMap<>();
        uses.forEach(use ->
                owners.computeIfAbsent(use.context(), name -> new TreeSet<>()).addAll(ownership.owners(use)));
        return owners;
    }
}
