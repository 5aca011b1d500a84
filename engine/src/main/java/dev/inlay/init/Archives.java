package dev.inlay.init;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells by their paths which files are only kept for the record. */
final class Archives {
    /** All that is in a folder with such a word is old. */
    private static final Set<String> FOLDER_WORDS =
            Set.of("archive", "archives", "archived", "attic", "obsolete", "old");
    /** These also name products and chapters, so they mark only a file that is there without the word too. */
    private static final Set<String> TWIN_WORDS = Set.of(
            "archive",
            "archived",
            "obsolete",
            "old",
            "backup",
            "backups",
            "bak",
            "copy",
            "orig",
            "legacy",
            "deprecated");

    private final Map<List<String>, List<FileName>> byWords;

    /** @param files the maps or filters that a file may be an old copy of */
    Archives(Collection<String> files) {
        this.byWords = files.stream().map(FileName::of).collect(Collectors.groupingBy(FileName::words));
    }

    boolean holds(String file) {
        FileName name = FileName.of(file);
        if (isIn(name, FOLDER_WORDS)) {
            return true;
        }
        List<String> plain = new ArrayList<>(name.words());
        if (plain.removeAll(TWIN_WORDS)) {
            // As in "Copy of guide" and "guide - Copy (2)".
            plain.removeIf(word -> word.equals("of") || word.matches("\\d+"));
            return byWords.getOrDefault(plain, List.of()).stream()
                    .anyMatch(twin -> twin.folder().equals(name.folder()));
        }
        return isIn(name, TWIN_WORDS)
                && byWords.getOrDefault(plain, List.of()).stream()
                        .anyMatch(
                                twin -> !isIn(twin, TWIN_WORDS) && name.folder().startsWith(twin.folder()));
    }

    private static boolean isIn(FileName name, Set<String> folderWords) {
        return !Collections.disjoint(FileName.wordsOf(name.folder()), folderWords);
    }
}
