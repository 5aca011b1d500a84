package dev.inlay.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolver;
import dev.inlay.source.Documents;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A doc repo in memory. */
public record Docs(Map<String, byte[]> content) implements Sources {

    /** From paths and texts in turn. */
    public static Docs of(String... pathsAndTexts) {
        return new Docs(Map.of()).with(pathsAndTexts);
    }

    public static String topic(String id, String title, String body) {
        return "<topic id='" + id + "'><title>" + title + "</title><body>" + body + "</body></topic>";
    }

    public static String map(String content) {
        return "<map><title>Guide</title>" + content + "</map>";
    }

    public static String key(String name, String text) {
        return "<keydef keys='" + name + "'><topicmeta><keywords><keyword>" + text
                + "</keyword></keywords></topicmeta></keydef>";
    }

    public static String excluding(String attribute, String value) {
        return "<val><prop att='" + attribute + "' val='" + value + "' action='exclude'/></val>";
    }

    public Docs with(String... pathsAndTexts) {
        Map<String, byte[]> all = new TreeMap<>(content);
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            all.put(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(UTF_8));
        }
        return new Docs(all);
    }

    public String text(String path) {
        return new String(content.get(path), UTF_8);
    }

    @Override
    public Set<String> files() {
        return content.keySet();
    }

    @Override
    public byte[] read(String path) throws IOException {
        if (!content.containsKey(path)) {
            throw new NoSuchFileException(path);
        }
        return content.get(path);
    }

    public Documents documents() {
        return new Documents(this, List.of());
    }

    public DocRepo repo() {
        return DocRepo.open(Path.of("no-such-folder").toAbsolutePath().getRoot().resolve("no-such-folder"), this);
    }

    /** The context of root.ditamap, under filter.ditaval if there is one. */
    public Context context() {
        String map = files().stream()
                .filter(file -> file.endsWith("root.ditamap"))
                .findFirst()
                .orElseThrow();
        return Context.of("guide", map, exists("filter.ditaval") ? List.of("filter.ditaval") : List.of());
    }

    public Publication resolve() {
        return Resolver.resolve(documents(), context(), List.of());
    }

    public Path writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : content.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }
}
