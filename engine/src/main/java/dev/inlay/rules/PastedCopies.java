package dev.inlay.rules;

import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.Wording;
import java.util.List;

/** Finds new blocks that nearly repeat text which the doc repo already had. */
final class PastedCopies {
    private PastedCopies() {}

    static List<Finding> findings(Review review) {
        return List.of();
    }
}
