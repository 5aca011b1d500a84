package dev.inlay.source;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Sources that tell a listener each path that is asked for. */
record NotedSources(Sources base, Consumer<String> listener) implements Sources {
    @Override
    public Set<String> files() {
        return base.files();
    }

    @Override
    public byte[] read(String path) throws IOException {
        listener.accept(path);
        return base.read(path);
    }

    @Override
    public boolean exists(String path) {
        listener.accept(path);
        return base.exists(path);
    }

    @Override
    public List<Library> libraries() {
        return base.libraries();
    }
}
