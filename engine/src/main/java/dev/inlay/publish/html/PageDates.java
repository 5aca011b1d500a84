package dev.inlay.publish.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.git.FileVersion;
import dev.inlay.git.History;
import dev.inlay.output.Fingerprint;
import dev.inlay.resolve.Page;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.PlainText;
import dev.inlay.source.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When pages last changed, by git. A reused element has a date of its own, or one edit to a file of shared text would
 * count for every page that draws on that file. Safe for many threads.
 */
public final class PageDates {
    /** An element that is the same in so many versions of its file gets the date of the oldest. */
    private static final int VERSIONS = 12;

    private final Path repo;
    private final Documents documents;
    private final Map<String, Map<Integer, Instant>> elements = new HashMap<>();
    private @Nullable Map<String, Instant> files;

    public PageDates(Path repo, Documents documents) {
        this.repo = repo;
        this.documents = documents;
    }

    /** By {@link Page#path()}. A page that git knows nothing of has none. */
    synchronized Map<String, Instant> of(List<Page> pages) {
        Map<String, Instant> known = files == null ? History.lastChanged(repo) : files;
        files = known;
        Map<String, List<Origin>> reused = new HashMap<>();
        pages.forEach(page -> gather(page.root(), reused.computeIfAbsent(page.path(), path -> new ArrayList<>())));
        Set<String> unread = reused.values().stream()
                .flatMap(List::stream)
                .map(Origin::file)
                .filter(file -> known.containsKey(file) && !elements.containsKey(file))
                .collect(Collectors.toSet());
        if (!unread.isEmpty()) {
            FileVersion.latest(repo, unread, VERSIONS)
                    .forEach((file, versions) -> elements.put(file, date(file, versions)));
        }
        Map<String, Instant> dates = new HashMap<>();
        for (Page page : pages) {
            Stream<Instant> parts = reused.getOrDefault(page.path(), List.of()).stream()
                    .map(origin -> elements.getOrDefault(origin.file(), Map.of())
                            .getOrDefault(origin.start(), known.get(origin.file())));
            Stream.concat(Stream.of(page.source(), page.root().origin().file()).map(known::get), parts)
                    .filter(Objects::nonNull)
                    .max(Comparator.naturalOrder())
                    .ifPresent(time -> dates.put(page.path(), time));
        }
        return dates;
    }

    /** Notes each element that was not written inside its parent. */
    private static void gather(Element parent, List<Origin> reused) {
        Origin outer = parent.origin();
        for (Element child : parent.elements()) {
            Origin own = child.origin();
            if (!own.file().equals(outer.file())
                    || (own.start() >= 0 && (own.start() < outer.start() || own.end() > outer.end()))) {
                reused.add(own);
            }
            gather(child, reused);
        }
    }

    /** For each element of a file, by its offset: the oldest version from which it has stayed as it is. */
    private Map<Integer, Instant> date(String file, List<FileVersion> versions) {
        Map<Integer, Instant> dates = new HashMap<>();
        try {
            Map<Integer, String> same = fingerprints(file, documents.sources().read(file));
            for (int i = 0; i < versions.size() && !same.isEmpty(); i++) {
                FileVersion version = versions.get(i);
                same.values()
                        .retainAll(new HashSet<>(
                                fingerprints(file, version.bytes()).values()));
                same.keySet().forEach(start -> dates.put(start, version.time()));
            }
            return dates;
        } catch (IOException | SourceText.Undecodable unreadable) {
            return dates;
        }
    }

    private Map<Integer, String> fingerprints(String file, byte[] bytes) throws SourceText.Undecodable {
        String text = SourceText.decode(bytes).text();
        Map<Integer, String> found = new HashMap<>();
        documents
                .parse(file, text)
                .root()
                .ifPresent(root -> root.walk(element -> {
                    Origin at = element.origin();
                    if (at.start() >= 0) {
                        found.put(
                                at.start(),
                                Fingerprint.of(PlainText.collapse(text.substring(at.start(), at.end()))
                                        .getBytes(UTF_8)));
                    }
                }));
        return found;
    }
}
