package dev.inlay.publish.html;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.structure.Imprint;
import dev.inlay.publish.tree.Tag;
import dev.inlay.source.PlainText;

/** The input of a context's front page: what the publication is, and its whole contents. */
final class FrontPage {
    private static final int SUMMARY = 180;

    private FrontPage() {}

    static Tag of(Edition edition, SiteNavigation navigation, String home, boolean hasIndex) {
        Imprint imprint = new Imprint(edition);
        Tag front = new Tag("front")
                .set("title", edition.title())
                .set("subtitle", String.join(" · ", imprint.subtitles()))
                .set("summary", imprint.summary())
                .set("copyright", imprint.copyright());
        if (edition.site().hasPdf()) {
            front.child("action")
                    .set("title", "PDF")
                    .set(
                            "href",
                            Addresses.relative(
                                    home, Addresses.pdf(edition.publication().context())));
        }
        if (hasIndex) {
            front.child("action")
                    .set("title", edition.words().get("index"))
                    .set("href", Addresses.relative(home, SiteNavigation.INDEX));
        }
        for (SiteNavigation.Line line : navigation.top()) {
            front.add(tree(line, home)
                    .set("summary", line.topic == null ? "" : PlainText.shorten(edition.summary(line.topic), SUMMARY)));
        }
        return front;
    }

    private static Tag tree(SiteNavigation.Line line, String home) {
        Tag tag = line.tag("entry", home);
        line.children.forEach(child -> tag.add(tree(child, home)));
        return tag;
    }
}
