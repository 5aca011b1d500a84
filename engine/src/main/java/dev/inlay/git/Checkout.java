package dev.inlay.git;

import java.util.Map;
import java.util.Set;

/**
 * What git says about a change besides its files and its authors.
 *
 * @param landed whether a push or a merge queue brought it, so that it may be several pull requests
 * @param mailmap the proper address for each other one, in lower case, as the base's {@code .mailmap} has it
 * @param reverted the files that {@code git revert} took back exactly
 * @param leftOut the files that a sparse checkout lacks, with their content at HEAD
 * @param lacking the submodules that lack the base's commit, by folder, with that commit
 */
public record Checkout(
        boolean landed,
        Map<String, String> mailmap,
        Set<String> reverted,
        Map<String, byte[]> leftOut,
        Map<String, String> lacking) {
    static final Checkout PLAIN = new Checkout(false, Map.of(), Set.of(), Map.of(), Map.of());
}
