package dev.inlay.publish.html;

import dev.inlay.cache.BuildCache;
import dev.inlay.cache.CacheFiles;
import dev.inlay.cache.Results;
import dev.inlay.output.Output;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.search.SearchIndex;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.PublicationDigest;
import dev.inlay.resolve.PublicationInputs;
import dev.inlay.resolve.RelatedLink;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.QuickHash;
import java.util.function.Supplier;

/**
 * Decides which of a site's pages and files need no work. A page depends on the maps and settings, on its resolved content,
 * on its place in the navigation, and on what it logs while it is prepared: other pages, and pictures.
 */
final class SiteCache {
    private final BuildCache cache;
    private final Output out;
    private final String context;
    private final Edition edition;
    private final SiteNavigation navigation;
    private final boolean remembersPages;
    private final long siteKey;
    private final Results<PageResult> pages;
    private final Results<Boolean> files;

    /** @param frame a fingerprint of the stylesheet, and of what it gets for every page */
    SiteCache(BuildCache cache, Edition edition, SiteNavigation navigation, String frame, Output out) {
        this.edition = edition;
        this.navigation = navigation;
        // Review marks show the uses in all contexts.
        this.remembersPages = cache.remembers() && edition.site().backpointers() == null;
        this.siteKey = remembersPages ? siteKey(frame) : 0;
        PublicationInputs inputs = edition.inputs();
        Results.Setting setting = new Results.Setting(inputs.log(), inputs::digest, out);
        this.cache = cache;
        this.out = out;
        this.context = edition.publication().context().name();
        this.pages = new Results<>(cache, CacheFiles.name("pages", context), PageResult.CODEC, setting);
        this.files = Results.ofFiles(cache, CacheFiles.name("files", context), setting);
    }

    private long siteKey(String frame) {
        long key = QuickHash.add(PublicationDigest.ofMaps(edition.publication()), frame);
        return QuickHash.add(key, edition.settings() + " " + edition.site());
    }

    /** @param inMap the digest of the index terms that the map gives the page */
    PageResult page(Page page, String file, long inMap, Supplier<PageResult> work) {
        if (!remembersPages) {
            return work.get();
        }
        long own = QuickHash.add(QuickHash.add(siteKey, page.digest()), inMap);
        return pages.get(file, () -> withRelated(QuickHash.add(own, navigation.digest(page)), page.root()), work);
    }

    /** The links that the map gives a topic come and go with their targets. */
    private long withRelated(long digest, Element topic) {
        long all = digest;
        for (RelatedLink link : edition.publication().related(topic)) {
            Target target = link.target();
            Element label = link.label();
            all = QuickHash.add(
                    QuickHash.add(all, link.role().name()), link.topicref().digest());
            all = QuickHash.add(all, target == null ? 0 : target.page().digest());
            all = QuickHash.add(all, label == null ? "" : edition.text(label));
        }
        for (Element nested : topic.elements("topic/topic")) {
            all = withRelated(all, nested);
        }
        return all;
    }

    /** Has a file written, unless it is there and the key and the inputs that the work logs are as they were. */
    void file(String file, long key, Runnable work) {
        files.get(file, () -> key, () -> {
            work.run();
            return true;
        });
    }

    /** Writes the search index, or patches it from what the changed pages were before. */
    void write(SearchIndex index) {
        index.write(
                out,
                cache,
                CacheFiles.name("search", context),
                address -> pages.earlier(Address.decode(address)).map(PageResult::search));
    }

    void saveFiles() {
        files.save();
    }

    void savePages() {
        pages.save();
    }
}
