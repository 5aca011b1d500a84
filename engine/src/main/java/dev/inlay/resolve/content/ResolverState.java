package dev.inlay.resolve.content;

import dev.inlay.config.Context;
import dev.inlay.resolve.lookup.Assets;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.lookup.ReuseBudget;
import dev.inlay.source.Documents;

/** What all the content of one context is resolved with. */
public record ResolverState(
        Locator locator, Assets assets, Pushes pushes, PeerLinks peers, ReuseBudget budget, QueryLists lists) {

    /** The same, keeping the files that one piece of work reads and copies apart from the others'. */
    public ResolverState noting(Documents noted, Context context) {
        return new ResolverState(
                locator.over(noted), new Assets(noted.sources(), context.map()), pushes, peers, budget.share(), lists);
    }

    /** The same, for work that has been counted already. */
    public ResolverState uncounted(int files) {
        return new ResolverState(locator, assets, pushes, peers, new ReuseBudget(files), lists);
    }
}
