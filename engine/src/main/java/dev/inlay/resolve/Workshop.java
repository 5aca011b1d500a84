package dev.inlay.resolve;

/** What all the content of one context is resolved with. */
record Workshop(Locator locator, Assets assets, Pushes pushes, Peers peers, Budget budget, QueryLists lists) {
    Workshop with(Assets other) {
        return new Workshop(locator, other, pushes, peers, budget, lists);
    }
}
