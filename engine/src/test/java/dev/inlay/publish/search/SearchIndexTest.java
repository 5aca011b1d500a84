package dev.inlay.publish.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.cache.BuildCache;
import dev.inlay.cache.CacheFolder;
import dev.inlay.output.OutputFolder;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An index that is patched from build to build has the bytes of one that is written whole. */
class SearchIndexTest {
    private static final Lexicon ENGLISH = new Lexicon("en");
    private static final List<String> WORDS =
            List.of("run running runs ran tries try trying dying die index indices quoted \"a\\b\" café 設定 x9 42 the"
                    .split(" "));

    /** These two have the same id. */
    private static final List<String> TWINS = twins();

    @TempDir
    Path scratch;

    private final Map<String, IndexedPage> pages = new TreeMap<>();
    private Map<String, IndexedPage> earlier = Map.of();

    private static List<String> twins() {
        Map<String, String> addresses = new HashMap<>();
        for (int i = 0; ; i++) {
            String address = "twin" + i + ".html";
            String other = addresses.put(Shards.id(address), address);
            if (other != null) {
                return List.of(other, address);
            }
        }
    }

    private void put(String address, String trail, String... sections) {
        List<PageTerms.Part> parts = IntStream.range(0, sections.length)
                .mapToObj(i -> new PageTerms.Part(i == 0 ? "" : "s" + i, List.of("Title"), sections[i], List.of()))
                .toList();
        pages.put(
                address,
                new IndexedPage(address, List.of(trail), IndexedPage.Summary.of(PageTerms.of(parts, ENGLISH))));
    }

    /** So many words that there are several shards of each kind, and few pages have any one of them. */
    private void fill(Random random) {
        for (int i = 0; i < 20; i++) {
            put(
                    "p" + i + ".html",
                    "Top",
                    random.ints(2_400, 0, 20_000).mapToObj(word -> "w" + word).collect(Collectors.joining(" ")));
        }
    }

    /** Tells whether the index was patched. */
    private boolean build() throws IOException {
        SearchIndex index = new SearchIndex(List.copyOf(pages.values()));
        Path site = scratch.resolve("site");
        boolean patched;
        try (OutputFolder folder = OutputFolder.open(site);
                BuildCache cache = BuildCache.of(
                        CacheFolder.open(scratch.resolve("cache"), site, "1").orElseThrow(),
                        scratch,
                        Sources.NONE,
                        site)) {
            patched = index.write(
                    folder.part("html"),
                    cache,
                    "search",
                    address -> Optional.ofNullable(earlier.get(address)).map(IndexedPage::summary));
            folder.part("html").finish();
        }
        try (OutputFolder folder = OutputFolder.open(scratch.resolve("whole"))) {
            index.write(folder.part("html"), BuildCache.none(), "search", address -> Optional.empty());
            folder.part("html").finish();
        }
        // It has the checksum of every file.
        assertThat(site.resolve(".inlay-output")).hasSameTextualContentAs(scratch.resolve("whole/.inlay-output"));
        earlier = Map.copyOf(pages);
        return patched;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void afterAnySeriesOfEdits(long seed) throws IOException {
        Random random = new Random(seed);
        fill(random);
        TWINS.forEach(twin -> put(twin, "Top", "index", "run"));
        build();
        for (int step = 0; step < 25; step++) {
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                String address = "small" + random.nextInt(5) + ".html";
                String[] sections = Stream.generate(() -> random.ints(random.nextInt(5), 0, WORDS.size())
                                .mapToObj(WORDS::get)
                                .collect(Collectors.joining(" ")))
                        .limit(1 + random.nextInt(3))
                        .toArray(String[]::new);
                put(address, "Under " + random.nextInt(2), sections);
                if (random.nextInt(5) == 0) {
                    pages.remove(address);
                }
            }
            assertThat(build()).as("step %d", step).isTrue();
        }
    }

    @Test
    void aPageThatOnlyMovesShowsItsNewTrail() throws IOException {
        put("a.html", "Top", "run");
        build();
        put("a.html", "Below", "run");
        assertThat(build()).isTrue();
    }

    @Test
    void pagesThatShareAnIdAreNotPatched() throws IOException {
        fill(new Random(1));
        TWINS.forEach(twin -> put(twin, "Top", "run"));
        build();
        put(TWINS.get(0), "Top", "walk");
        assertThat(build()).isFalse();
        put(TWINS.get(0), "Top", "run fast");
        pages.remove(TWINS.get(1));
        assertThat(build()).isFalse();
    }

    @Test
    void norIsAPageWhoseEarlierTermsAreThoseOfAnotherBuild() throws IOException {
        put("a.html", "Top", "first");
        Map<String, IndexedPage> first = Map.copyOf(pages);
        put("a.html", "Top", "second");
        build();
        earlier = first;
        put("a.html", "Top", "third");
        assertThat(build()).isFalse();
    }

    @Test
    void norAnIndexWithADamagedShard() throws IOException {
        put("a.html", "Top", "run");
        build();
        Path shard = scratch.resolve("site/_inlay/search/words-0.js");
        byte[] intact = Files.readAllBytes(shard);
        Files.writeString(shard, "damaged");
        assertThat(build()).isFalse();
        assertThat(shard).hasBinaryContent(intact);
    }
}
