package dev.inlay.build;

import dev.inlay.config.DocRepo;
import dev.inlay.output.Fingerprint;
import dev.inlay.publish.Format;
import dev.inlay.publish.Publisher;
import dev.inlay.rules.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Builds sites with one compiled stylesheet, and reads them back. */
final class Sites {
    private static final Set<Format> FORMATS = EnumSet.of(Format.HTML, Format.DITA);

    private Publisher publisher;

    Outcome build(DocRepo repo, Path output) {
        return build(repo, output, Shard.WHOLE, false);
    }

    Outcome build(DocRepo repo, Path output, Shard shard, boolean publicOnly, String... contexts) {
        publisher = publisher == null ? Publisher.start(repo, FORMATS, Map.of()) : publisher.again(repo);
        SiteBuild build = new SiteBuild(
                repo,
                new SiteRequest(output, FORMATS, List.of(contexts), shard, publicOnly, Map.of(), Call.plain(Map.of())),
                publisher);
        return build.run((task, done, total) -> {});
    }

    /** Each file's fingerprint, by its path. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        Fingerprint.of(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
