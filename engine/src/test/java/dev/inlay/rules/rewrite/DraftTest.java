package dev.inlay.rules.rewrite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.rules.Snapshot;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.source.Library;
import dev.inlay.testing.Docs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What no operation may write. */
class DraftTest {
    private static final String IN_LIBRARY = Library.FOLDER + "lib/s.dita";

    private final Draft draft = new Draft(Snapshot.of(
            Docs.of("t.dita", Docs.topic("t", "T", ""), IN_LIBRARY, Docs.topic("s", "S", ""))
                    .repo(),
            List.of()));

    @Test
    void aLibrarysFileIsNotEdited() {
        draft.splice(IN_LIBRARY, 0, 0, " ");

        assertThatThrownBy(draft::result).hasMessageContaining("belongs to a library");
    }

    @Test
    void aLibrarysFileIsNotDeleted() {
        draft.delete(IN_LIBRARY);

        assertThatThrownBy(draft::result).hasMessageContaining("belongs to a library");
    }

    @Test
    void aFileThatWouldNotComeBackByteForByteIsNotEdited() {
        // This encoding has two codes for the character, and writes the other one.
        byte[] bytes =
                "<?xml version='1.0' encoding='windows-31j'?><topic id='t'>\u0087\u0090</topic>".getBytes(ISO_8859_1);
        Draft ambiguous = new Draft(draft.on().over(Map.of("t.dita", bytes), Set.of()));
        ambiguous.splice("t.dita", 0, 0, "");

        assertThatThrownBy(ambiguous::result).hasMessageContaining("byte for byte");
    }

    @Test
    void editsThatOverlapAreRefused() {
        draft.splice("t.dita", 0, 5, "a");
        draft.splice("t.dita", 4, 6, "b");

        assertThatThrownBy(draft::result).hasMessageContaining("overlap");
    }
}
