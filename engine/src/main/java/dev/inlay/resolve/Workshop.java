package dev.inlay.resolve;

import dev.inlay.config.Context;
import dev.inlay.source.Documents;

/** What all the content of one context is resolved with. */
record Workshop(Locator locator, Assets assets, Pushes pushes, Peers peers, Budget budget, QueryLists lists) {

    /** The same, keeping the files that one piece of work reads and copies apart from the others'. */
    Workshop noting(Documents noted, Context context) {
        return new Workshop(
                locator.over(noted), new Assets(noted.sources(), context.map()), pushes, peers, budget, lists);
    }
}
