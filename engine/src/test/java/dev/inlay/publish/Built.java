package dev.inlay.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.output.OutputFolder;
import dev.inlay.resolve.Publication;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Ownership;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A doc repo, published into a site. */
public record Built(Path site, List<Publication> publications, List<Message> messages, List<String> written) {
    public static final Path MANUAL = Path.of("src/test/resources/dev/inlay/publish/manual");

    /** Books, tables, pictures and links of each kind, reached through keys, submaps and scopes. */
    public static final Path KINDS = Path.of("src/test/resources/dev/inlay/publish/kinds");

    public static Built of(Path repo, Path site, Format... formats) {
        return of(repo, site, Map.of(), formats);
    }

    public static Built of(Path repo, Path site, Map<String, String> overrides, Format... formats) {
        DocRepo docs = DocRepo.open(repo);
        return of(docs, Publisher.start(docs, Set.of(formats), overrides), site, formats);
    }

    static Built of(DocRepo docs, Publisher publisher, Path site, Format... formats) {
        DocSet set = DocSet.resolve(docs, docs.settings().contexts());
        if (publisher.needsBackpointers()) {
            publisher.review(Backpointers.of(set, Ownership.of(docs)));
        }
        List<Message> messages = new ArrayList<>();
        List<String> written = new ArrayList<>();
        for (Publication publication : set.publications()) {
            try (OutputFolder folder =
                    OutputFolder.open(site, publication.context().name())) {
                Stream.of(formats).forEach(format -> messages.addAll(publisher.publish(publication, format, folder)));
                folder.written().forEach(path -> written.add(folder.name() + "/" + path));
            }
        }
        if (List.of(formats).contains(Format.HTML)) {
            try (OutputFolder top = OutputFolder.open(site)) {
                publisher.writeIndex(set.publications(), top, false);
            }
        }
        return new Built(site, set.publications(), messages, written);
    }

    /** Writes files, given as paths and texts in turn, into a folder. */
    public static Path write(Path repo, String... files) {
        try {
            for (int i = 0; i < files.length; i += 2) {
                Files.createDirectories(repo.resolve(files[i]).getParent());
                Files.writeString(repo.resolve(files[i]), files[i + 1]);
            }
            return repo;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A doc repo whose context {@code c} has the one topic {@code t.dita}. */
    public static Path topic(Path repo, String publish, String body) {
        return write(
                repo,
                "inlay.xml",
                "<inlay><context name='c' map='m.ditamap'/><publish " + publish + "/></inlay>",
                "m.ditamap",
                "<map><title>Guide</title><topicref href='t.dita'/></map>",
                "t.dita",
                "<topic id='t'><title>Topic</title><body>" + body + "</body></topic>");
    }

    public String text(String path) {
        try {
            return new String(Files.readAllBytes(site.resolve(path)), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> rules() {
        return messages.stream().map(message -> message.rule().id()).distinct().toList();
    }

    /** The paths of the site's files that end so. */
    public List<String> files(String ending) {
        try (Stream<Path> all = Files.walk(site)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> site.relativize(file).toString().replace('\\', '/'))
                    .filter(path -> path.endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every file with its bytes, one character for each. */
    public Map<String, String> contents() throws IOException {
        Map<String, String> all = new TreeMap<>();
        for (String path : files("")) {
            all.put(path, Files.readString(site.resolve(path), StandardCharsets.ISO_8859_1));
        }
        return all;
    }
}
