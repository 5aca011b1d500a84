package dev.inlay.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.source.Address;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A doc repo on disk, for tests. */
public record Folder(Path root) {
    public Folder with(String path, String text) {
        return with(path, text.getBytes(UTF_8));
    }

    public Folder with(String path, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Folder map(String path, String content) {
        return with(path, "<map><title>Guide</title>" + content + "</map>");
    }

    public Folder topic(String path, String body) {
        return with(
                path, "<topic id='t'><title>Topic " + Address.stem(path) + "</title><body>" + body + "</body></topic>");
    }

    public DocRepo open() {
        return DocRepo.open(root);
    }
}
