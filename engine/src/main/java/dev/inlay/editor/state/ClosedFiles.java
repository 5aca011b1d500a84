package dev.inlay.editor.state;

import dev.inlay.editor.text.TypedText;
import dev.inlay.message.Location;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** The text and the places of files that no editor has open. They hold until the disk changes, whatever is typed. Safe for many threads. */
final class ClosedFiles {
    private final Path root;
    private final Map<String, TypedText> texts = new ConcurrentHashMap<>();
    private final Map<String, String> uris = new ConcurrentHashMap<>();
    private final Map<Location, org.eclipse.lsp4j.Location> places = new ConcurrentHashMap<>();

    ClosedFiles(Path root) {
        this.root = root;
    }

    /** Empty for a picture or a missing file. */
    TypedText text(String path, Supplier<Sources> disk) {
        return texts.computeIfAbsent(
                path,
                file -> new TypedText(
                        file, View.saved(disk.get(), file).map(SourceText::text).orElse("")));
    }

    String uri(String path) {
        return uris.computeIfAbsent(path, file -> root.resolve(file).toUri().toString());
    }

    org.eclipse.lsp4j.Location place(Location location, Function<Location, org.eclipse.lsp4j.Location> finder) {
        return places.computeIfAbsent(location, finder);
    }
}
