package dev.inlay.source;

import dev.inlay.concurrent.Once;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;

/** The children of an element, made when they are first looked at. Safe for many threads. */
final class DeferredNodes extends AbstractList<Node> implements RandomAccess {
    private final Once<List<Node>> nodes;

    DeferredNodes(Supplier<List<Node>> maker) {
        this.nodes = new Once<>(maker);
    }

    @Override
    public Node get(int index) {
        return nodes.get().get(index);
    }

    @Override
    public int size() {
        return nodes.get().size();
    }
}
