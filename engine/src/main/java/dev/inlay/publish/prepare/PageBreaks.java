package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Text;
import dev.inlay.source.Tokens;
import java.util.HashSet;
import java.util.Set;

/**
 * Where a writer asks a book for a new page: by {@code <?pagebreak?>}, or by the classes {@code page-break-before} and
 * {@code page-break-after}. The break goes to the next block that can start a page, which may be in the next topic.
 */
public final class PageBreaks {
    private static final Set<String> STARTS_PAGE = Set.copyOf(
            Tokens.of(
                    "topic section div bodydiv sectiondiv p shortdesc note lq pre lines ul ol li dl dlentry fig table row itemgroup equation-block syntaxdiagram imagemap"));

    private final Set<Element> before = new HashSet<>();
    private final Set<Element> after = new HashSet<>();
    private boolean asked;

    /** Asks for a break before the next block, if an element has the class for it. */
    public void beforeIfAsked(Element element) {
        asked |= hasClass(element, "page-break-before")
                || hasClass(element, "pagebreak")
                || hasClass(element, "page-break");
    }

    /** The same for the end of an element. */
    public void close(Element element) {
        asked |= after.remove(element) || hasClass(element, "page-break-after");
    }

    /** Gives a block the break that was asked for, if any. */
    public void take(Tag tag) {
        if (asked && STARTS_PAGE.contains(tag.name())) {
            tag.set("break-before", "page");
            asked = false;
        }
    }

    void open(Element element, Tag tag) {
        asked |= before.remove(element);
        beforeIfAsked(element);
        take(tag);
    }

    /** A break among text. Within a paragraph it parts the words. */
    void add(Tag parent, boolean beforeWords) {
        if (beforeWords && STARTS_PAGE.contains(parent.name()) && !parent.is("pre")) {
            parent.child("page-break");
        } else {
            asked = true;
        }
    }

    /** Notes the breaks between the children of an element that holds no text. */
    void noteAmong(Element parent) {
        Element last = null;
        boolean open = false;
        for (Node child : parent.children()) {
            if (child instanceof Element element) {
                if (open) {
                    before.add(element);
                }
                open = false;
                last = element;
            } else {
                open |= ((Text) child).isPageBreak();
            }
        }
        if (open && last != null) {
            after.add(last);
        }
    }

    private static boolean hasClass(Element element, String token) {
        String classes = element.attribute("outputclass", "");
        return classes.contains(token) && Tokens.of(classes).contains(token);
    }
}
