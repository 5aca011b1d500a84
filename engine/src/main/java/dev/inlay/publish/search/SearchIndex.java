package dev.inlay.publish.search;

import dev.inlay.cache.CacheFiles;
import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.output.Output;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A site's inverted index, in shards of which a query loads a few. {@code search-index.js} reads it.
 *
 * <ul>
 *   <li>{@code terms-N.js}: stems, with their forms and postings, by their first letters. The browser needs no stemmer,
 *       and the completions of a word lie beside it.
 *   <li>{@code words-N.js}: each form and stem, by its first two letters and by its last two. One typo leaves one of the pairs.
 *   <li>{@code text-N.js}: the pieces that results show.
 * </ul>
 *
 * <p>Nothing is numbered across pages: a page is known by a hash of its address. So an edit changes one shard of text, and
 * the shards of the terms whose weight it changes. Only the number of shards follows the whole, in powers of two.
 */
public final class SearchIndex {
    /** Past this share of changed pages, it is quicker to start afresh. */
    private static final double MOST_CHANGED = 0.25;

    /** Of a page's terms, and of its trail. */
    private record Digests(long terms, long trail) {
        static Digests of(IndexedPage page) {
            return new Digests(page.summary().digest(), QuickHash.add(QuickHash.START, page.trail()));
        }
    }

    /**
     * What the last build made the index from.
     *
     * @param pages by address
     * @param states of the shards, as the manifest has them
     */
    private record Last(Map<String, Digests> pages, List<String> states) {
        void write(CacheWriter out) {
            out.list(pages.entrySet(), page -> {
                out.text(page.getKey());
                out.number(page.getValue().terms);
                out.number(page.getValue().trail);
            });
            out.list(states, out::text);
        }

        static Last read(CacheReader in) {
            Map<String, Digests> pages = new HashMap<>();
            for (int left = in.count(); left > 0; left--) {
                pages.put(in.text(), new Digests(in.number(), in.number()));
            }
            return new Last(pages, in.list(in::text));
        }
    }

    private final List<IndexedPage> pages;
    private final Shards shards;

    public SearchIndex(List<IndexedPage> pages) {
        this.pages = pages;
        this.shards = Shards.of(
                pages.stream().mapToLong(page -> page.summary().size()).sum());
    }

    /** What the browser must know before it loads a shard. */
    public Map<String, Object> description(Lexicon lexicon) {
        return Map.of(
                "text", shards.texts(),
                "terms", shards.terms(),
                "words", shards.words(),
                "stopWords", String.join(" ", new TreeSet<>(lexicon.stopWords())));
    }

    /**
     * Writes the shards, or patches those of the last build.
     *
     * @param name of its file in the cache
     * @param earlier gives what some earlier build had for an address
     * @return whether it could patch them
     */
    public boolean write(
            Output out, CacheFiles cache, String name, Function<String, Optional<IndexedPage.Summary>> earlier) {
        Map<String, Digests> digests = new HashMap<>();
        pages.forEach(page -> digests.put(page.address(), Digests.of(page)));
        List<String> files = shards.files();
        Optional<Last> last = cache.load(name, Last::read)
                .filter(found -> found.states.size() == files.size()
                        && IntStream.range(0, files.size())
                                .allMatch(i -> out.keepAs(files.get(i), found.states.get(i))));
        boolean patched = last.isPresent() && patch(last.get().pages, digests, earlier, out);
        if (!patched) {
            new WholeIndex(shards, pages, out).write();
        }
        cache.save(
                name,
                writer -> new Last(
                                digests,
                                files.stream()
                                        .map(file -> out.state(file).orElseThrow())
                                        .toList())
                        .write(writer));
        return patched;
    }

    private boolean patch(
            Map<String, Digests> before,
            Map<String, Digests> now,
            Function<String, Optional<IndexedPage.Summary>> earlier,
            Output out) {
        List<IndexedPage> changed = new ArrayList<>(pages);
        changed.removeIf(page -> Objects.equals(before.get(page.address()), now.get(page.address())));
        before.keySet().stream()
                .filter(address -> !now.containsKey(address))
                .forEach(gone -> changed.add(new IndexedPage(gone, List.of(), IndexedPage.Summary.of(PageTerms.NONE))));
        if (changed.size() > 1 + MOST_CHANGED * pages.size() || sharesAnId(changed, now.keySet())) {
            return false;
        }
        try {
            IndexPatch patch = new IndexPatch(shards, out);
            for (IndexedPage page : changed) {
                Digests old = before.get(page.address());
                Optional<PageTerms> terms = old == null
                        ? Optional.of(PageTerms.NONE)
                        : earlier.apply(page.address())
                                .filter(found -> found.digest() == old.terms)
                                .map(found -> found.terms().get());
                if (terms.isEmpty()) {
                    return false;
                }
                patch.change(terms.get(), page);
            }
            patch.write(pages);
            return true;
        } catch (IndexPatch.Unreadable e) {
            return false;
        }
    }

    /** The postings of two such pages cannot be told apart. */
    private static boolean sharesAnId(List<IndexedPage> changed, Set<String> present) {
        Map<String, String> addresses = new HashMap<>();
        for (IndexedPage page : changed) {
            if (addresses.put(Shards.id(page.address()), page.address()) != null) {
                return true;
            }
        }
        return present.stream()
                .anyMatch(address ->
                        !addresses.getOrDefault(Shards.id(address), address).equals(address));
    }
}
