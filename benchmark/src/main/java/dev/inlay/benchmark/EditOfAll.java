package dev.inlay.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A word added to every title and paragraph of every topic. Closing takes it back. */
final class EditOfAll implements AutoCloseable {
    private final Map<Path, String> before = new HashMap<>();

    EditOfAll(Path repo) throws IOException {
        try (Stream<Path> files = Files.walk(repo)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".dita")).toList()) {
                // This charset leaves every byte as it is.
                String text = Files.readString(file, ISO_8859_1);
                before.put(file, text);
                Files.writeString(file, text.replaceAll("</(title|p)>", " quokka$0"), ISO_8859_1);
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Map.Entry<Path, String> file : before.entrySet()) {
            Files.writeString(file.getKey(), file.getValue(), ISO_8859_1);
        }
    }
}
